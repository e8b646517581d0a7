import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { blockFor } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import { ClosedPipe } from '../command/failure.ts';
import type { Host } from './host.ts';
import type { Source } from './input.ts';
import type { Sink } from './output.ts';

// Blocking calls on bare descriptors, not Node's streams: they start milliseconds sooner, never hold more than one
// chunk, and leave the descriptor's flags alone, which other processes of the pipeline share.

/** This process's own environment and streams. */
export function processHost(): Host {
  return {
    env: process.env,
    stdin: descriptorSource(0, 'stdin'),
    stdout: descriptorSink(1, 'stdout'),
    stderr: descriptorSink(2, 'stderr'),
  };
}

export function descriptorSource(fd: number, name: string): Source {
  return { name, isTerminal: () => isTerminal(fd), read: (size) => readChunks(fd, size, name) };
}

export function fileSource(path: string): Source {
  return {
    name: path,
    isTerminal: () => false,
    *read(size) {
      const fd = openSync(toBytes(path), 'r');
      try {
        yield* readChunks(fd, size, path);
      } finally {
        closeSync(fd);
      }
    },
  };
}

export function descriptorSink(fd: number, name: string): Sink {
  return {
    isTerminal: () => isTerminal(fd),
    write(bytes) {
      for (let done = 0; done < bytes.length; ) done += patiently(name, () => writeSync(fd, bytes, done));
    },
  };
}

function* readChunks(fd: number, size: number, name: string): Generator<Buffer> {
  const scratch = Buffer.allocUnsafe(size);
  for (;;) {
    const length = patiently(name, () => readSync(fd, scratch));
    if (length === 0) return;
    yield Buffer.from(scratch.subarray(0, length));
  }
}

/** Repeats a call until the descriptor is ready, since another process may have made it non-blocking. */
function patiently(name: string, call: () => number): number {
  for (let pauseMs = 0.1; ; pauseMs = Math.min(pauseMs * 2, 20)) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe();
      if (code !== 'EAGAIN' && code !== 'EINTR') throw Object.assign(error as Error, { path: name });
      blockFor(pauseMs);
    }
  }
}

function isTerminal(fd: number): boolean {
  // Loading node:tty takes milliseconds, and only a character device can be a terminal.
  return fstatSync(fd).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(fd);
}
