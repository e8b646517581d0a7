import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { blockFor } from '@shellac/core/internal';
import { toBytes, toFsPath } from '@shellac/path';
import { naming, succeeds } from './errors.ts';

const CHUNK_BYTES = 64 * 1024;

/** Half of what a string can hold, which leaves room to encode it. */
export const MAX_WHOLE_BYTES = 256 * 1024 * 1024;

/**
 * Reads a file a piece at a time, so that its size does not matter. The file is opened by the first step of the
 * iteration and closed when that ends, early or not.
 *
 * @example
 * ```ts
 * writeFile('notes.txt', 'hello');
 * Buffer.concat([...readChunks('notes.txt')]).toString(); // => 'hello'
 * ```
 */
export function* readChunks(path: string): Generator<Buffer, void> {
  const fd = naming(path, () => openSync(toFsPath(path), 'r'));
  try {
    for (;;) {
      const chunk = naming(path, () => readChunk(fd, null));
      if (chunk.length === 0) return;
      yield chunk;
    }
  } finally {
    closeSync(fd);
  }
}

/** Reads a whole file, and gives up on one that is too large or has no end. */
export function readBytes(path: string): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of readChunks(path)) {
    size += chunk.length;
    if (size > MAX_WHOLE_BYTES) {
      throw new Error(`Cannot read a file whole: it must be at most 256 MiB, got ${JSON.stringify(path)}`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Whether a file holds these bytes and no more. It is read only up to the first difference. */
export function holdsExactly(path: string, pieces: Iterable<Uint8Array>): boolean {
  return withOpen(path, 'r', (fd) => {
    const next = (limit: number) => naming(path, () => readChunk(fd, null, limit));
    for (const piece of pieces) {
      // A read may be short.
      for (let done = 0; done < piece.length; ) {
        const chunk = next(piece.length - done);
        if (chunk.length === 0 || !chunk.equals(piece.subarray(done, done + chunk.length))) return false;
        done += chunk.length;
      }
    }
    return next(1).length === 0;
  });
}

/** Reads at `position`, or with `null` where the descriptor stands. The result is empty at the end of the file. */
export function readChunk(fd: number, position: number | null, limit = CHUNK_BYTES): Buffer {
  const buffer = Buffer.allocUnsafe(Math.min(limit, CHUNK_BYTES));
  return buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, position));
}

/** Writes every byte, which one call may not, and waits for a full pipe that another process has made non-blocking. */
export function writeAll(fd: number, bytes: Uint8Array, position: number | null = null): void {
  for (let done = 0; done < bytes.length; ) {
    const wasReady = succeeds(['EAGAIN'], () => {
      done += writeSync(fd, bytes, done, bytes.length - done, position === null ? null : position + done);
    });
    if (!wasReady) blockFor(1);
  }
}

export function withOpen<T>(path: string, flags: string | number, use: (fd: number) => T): T {
  const fd = naming(path, () => openSync(toFsPath(path), flags));
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

export function asBytes(data: string | Uint8Array): Uint8Array {
  if (typeof data === 'string') return toBytes(data);
  if (data instanceof Uint8Array) return data;
  throw new TypeError(`Cannot write a file: the data must be strings or bytes, got ${String(data)}`);
}
