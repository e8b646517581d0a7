import { closeSync, fstatSync, open, openSync, read, readSync } from 'node:fs';
import { isFile, toFsPath } from '@shellac/path';
import { borrowRoom, countEndings } from '../vector/vector.ts';
import { advance, BLOCK_BYTES, LF } from './block.ts';
import { isPlain } from './form.ts';
import { isGzip } from './gzip.ts';

const CHUNK_BYTES = 256 * 1024;

const BYTES_PER_TURN = 2 * 1024 * 1024;

/** A large buffer begins 16 bytes into a page, to where some AMD processors copy a file at a fifth of their speed. */
const ALIGNMENT = 48;

/**
 * A file that is being read. A pipe or a device is waited for on another thread. A regular file has its bytes ready,
 * and fetching them that way would double the work, so it is read here, with a turn of the event loop now and then.
 */
export class OpenFile {
  readonly #path: string;
  readonly #fd: number;
  /** 0 for a pipe or a device, and for most of `/proc`. */
  readonly #size: number;
  #bytesThisTurn = 0;

  private constructor(path: string, fd: number) {
    const stats = fstatSync(fd);
    this.#path = path;
    this.#fd = fd;
    this.#size = stats.isFile() ? stats.size : 0;
  }

  /** Keeps a file open for as long as `use` is being iterated. */
  static async *with(path: string, use: (file: OpenFile) => AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
    const name = toFsPath(path);
    const fd = isFile(path) ? openSync(name, 'r') : await waitFor((done) => open(name, 'r', done));
    try {
      yield* use(new OpenFile(path, fd));
    } finally {
      closeSync(fd);
    }
  }

  /** The content, from the start or from an offset. */
  async *chunks(from?: number): AsyncGenerator<Buffer, void> {
    const loan = this.#size > CHUNK_BYTES ? borrowRoom() : undefined;
    const buffer = loan?.room ?? Buffer.allocUnsafe(ALIGNMENT + CHUNK_BYTES).subarray(ALIGNMENT);
    try {
      // Many readers want no more than the first few lines.
      for (let position = from ?? null, room = buffer.subarray(0, CHUNK_BYTES); ; room = buffer) {
        const chunk = await this.#read(room, position);
        if (chunk.length === 0) return;
        if (position !== null) position += chunk.length;
        yield chunk;
      }
    } finally {
      loan?.giveBack();
    }
  }

  /** The last lines, found by reading back from the end, or `undefined` if they cannot be found that way. */
  async last(count: number): Promise<AsyncIterable<Buffer> | undefined> {
    if (this.#size === 0) return undefined;
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    const head = await this.#read(buffer, 0);
    if (!isPlain(head) || isGzip(head)) return undefined;
    let wanted = count;
    for (let end = this.#size; end > 0; end -= BLOCK_BYTES) {
      const start = Math.max(end - BLOCK_BYTES, 0);
      const chunk = await this.#read(buffer.subarray(0, end - start), start);
      // A file of /sys claims to be a page long.
      if (chunk.length < end - start) return undefined;
      // The last line is one of them, with an ending or without.
      if (end === this.#size && chunk.at(-1) === LF) wanted++;
      const endings = countEndings(chunk);
      if (endings >= wanted) return this.#upToSize(start + advance(chunk, 0, endings - wanted + 1)[0]);
      wanted -= endings;
    }
    return this.#upToSize(0);
  }

  /** Leaves out what has been appended since the lines were counted. */
  async *#upToSize(from: number): AsyncGenerator<Buffer, void> {
    let left = this.#size - from;
    for await (const chunk of this.chunks(from)) {
      yield chunk.subarray(0, left);
      left -= chunk.length;
      if (left <= 0) return;
    }
  }

  async #read(buffer: Buffer, position: number | null): Promise<Buffer> {
    try {
      const length =
        this.#size > 0
          ? readSync(this.#fd, buffer, 0, buffer.length, position)
          : await waitFor((done) => read(this.#fd, buffer, 0, buffer.length, position, done));
      this.#bytesThisTurn += length;
      if (this.#bytesThisTurn >= BYTES_PER_TURN) {
        this.#bytesThisTurn = 0;
        await new Promise(setImmediate);
      }
      return buffer.subarray(0, length);
    } catch (error) {
      throw Object.assign(error as Error, { path: this.#path });
    }
  }
}

/** Loading node:fs/promises would take longer than most commands do. */
function waitFor(call: (done: (error: Error | null, value: number) => void) => void): Promise<number> {
  return new Promise((resolve, reject) => call((error, value) => (error ? reject(error) : resolve(value))));
}
