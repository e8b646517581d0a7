import { closeSync, constants, openSync, readFileSync, readlinkSync, readSync, statSync } from 'node:fs';
import { fact, type Request, STDIN_FACT, takenInput } from '../bash/request.ts';

/** More input than this is a stream, and is worth a process. */
const MAX_BYTES = 64 * 1024;

/** The pauses double from here; after the last, some 50 ms in all, the input is taken for a slow stream. */
const FIRST_PAUSE_SECONDS = 0.0002;
const MAX_PAUSES = 8;

const NULL_DEVICE = 0x103;

/** What reading needs of the call. `retry` and `leave` end it. */
export interface Reader {
  /** The helper's folder. */
  folder: string;
  /** Has the caller run this line of bash in place of an answer. */
  retry(code: string): never;
  leave(): never;
  /** Says that the call can no longer be made again unknown to the helper. */
  commit(): void;
}

/**
 * The caller's stdin, opened through `/proc`. Only what the command asks for is taken from it, and never by waiting:
 * the program that is to write it may need the helper first. Instead the caller pauses and calls again, bringing
 * along what has been taken.
 */
export class CallerStdin {
  readonly #pid: number;
  readonly #reader: Reader;
  readonly #pauses: number;
  #taken: Buffer;
  /** How far a regular file has been read. Our descriptor has its own position, so the caller must move its own. */
  #skipped = 0;

  constructor(pid: number, facts: Request['facts'], reader: Reader) {
    this.#pid = pid;
    this.#reader = reader;
    this.#pauses = Number(facts.get(STDIN_FACT)?.[0] ?? 0);
    this.#taken = takenInput(facts);
  }

  /** The words that hand what has been taken to the next try. */
  get handover(): string {
    return this.#taken.length === 0 && this.#pauses === 0 ? '' : this.#fact(this.#pauses);
  }

  /** The bash that leaves the caller's stdin where the command left it. */
  get catchUp(): string {
    return this.#skipped === 0 ? '' : `_shellac_skip ${this.#skipped};`;
  }

  *read(size: number): Generator<Buffer> {
    const earlier = this.#taken;
    for (let at = 0; at < earlier.length; at += size) yield earlier.subarray(at, at + size);
    const path = `/proc/${this.#pid}/fd/0`;
    if (isClosed(path, this.#reader.folder)) return;
    const file = this.#orLeave(() => statSync(path));
    if (file.isCharacterDevice() && file.rdev === NULL_DEVICE) return;
    if (!file.isFIFO() && !file.isFile()) this.#reader.leave();
    const fd = this.#orLeave(() => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    try {
      yield* file.isFIFO() ? this.#fromPipe(fd, size) : this.#fromFile(fd, size);
    } finally {
      closeSync(fd);
    }
  }

  *#fromPipe(fd: number, size: number): Generator<Buffer> {
    this.#reader.commit();
    const buffer = Buffer.allocUnsafe(size);
    while (this.#taken.length < MAX_BYTES) {
      let length: number;
      try {
        length = readSync(fd, buffer);
      } catch {
        if (this.#pauses >= MAX_PAUSES) break;
        const seconds = FIRST_PAUSE_SECONDS * 2 ** this.#pauses;
        return this.#reader.retry(`_shellac_pause ${seconds}; _shellac_call ${this.#fact(this.#pauses + 1)} "$@"`);
      }
      if (length === 0) return;
      this.#taken = Buffer.concat([this.#taken, buffer.subarray(0, length)]);
      yield this.#taken.subarray(-length);
    }
    this.#reader.leave();
  }

  *#fromFile(fd: number, size: number): Generator<Buffer> {
    const start = Number(/^pos:\s*(\d+)/.exec(readFileSync(`/proc/${this.#pid}/fdinfo/0`, 'latin1'))?.[1]);
    for (;;) {
      const buffer = Buffer.allocUnsafe(size);
      const chunk = buffer.subarray(0, readSync(fd, buffer, 0, size, start + this.#skipped));
      if (chunk.length === 0) return;
      this.#skipped += chunk.length;
      // The `read` with which bash moves on does not count NUL bytes.
      if (this.#skipped >= MAX_BYTES || chunk.includes(0)) this.#reader.leave();
      yield chunk;
    }
  }

  #fact(pauses: number): string {
    return fact(STDIN_FACT, '2', `${pauses} '${this.#taken.toString('base64')}'`);
  }

  /** What is another user's can be read only through the caller's own descriptor. */
  #orLeave<T>(call: () => T): T {
    try {
      return call();
    } catch {
      return this.#reader.leave();
    }
  }
}

/** A descriptor that is closed is the first that the caller uses, for a moment, as it opens one of our pipes. */
function isClosed(path: string, folder: string): boolean {
  try {
    return readlinkSync(path).startsWith(`${folder}/`);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}
