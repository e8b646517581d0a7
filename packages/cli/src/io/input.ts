import { Transcoder, type TranscoderOptions } from '@shellac/fs';
import { fromBytes } from '@shellac/path';
import { Failure } from '../command/failure.ts';
import { transcoded } from './encoding.ts';

/** Where input comes from. */
export interface Source {
  /** How messages name it. */
  name: string;
  isTerminal(): boolean;
  /** Chunks of at most `size` bytes, none empty, each read only when it is asked for. */
  read(size: number): Iterable<Buffer>;
}

const CHUNK_BYTES = 64 * 1024;
const NEWLINE = 0x0a;

/** The most that is held as one text: half of what a string can be, which leaves room to transform it. */
const MAX_TEXT_BYTES = 256 * 1024 * 1024;

/** A line that is read a byte at a time takes a system call for each, and is only ever one value. */
const MAX_FIRST_LINE_BYTES = 64 * 1024;

/**
 * A file or stdin, to be read once.
 *
 * `text` and `lines` are exact: a byte that is not UTF-8 is kept as `fromBytes` of `@shellac/path` keeps it, and is
 * printed again as it was. `decoded`, `asText` and the records are for commands that interpret what they read.
 */
export class Input implements AsyncIterable<Buffer> {
  readonly #source: Source;
  readonly #beforeRead: () => void;

  constructor(source: Source, beforeRead: () => void = () => {}) {
    this.#source = source;
    this.#beforeRead = beforeRead;
  }

  get name(): string {
    return this.#source.name;
  }

  get isTTY(): boolean {
    return this.#source.isTerminal();
  }

  *chunks(size = CHUNK_BYTES): Generator<Buffer> {
    this.#beforeRead();
    for (const chunk of this.#source.read(size)) {
      yield chunk;
      this.#beforeRead();
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    yield* this.chunks();
  }

  bytes(): Buffer {
    const whole = new Pending(`${this.name} is too large`, MAX_TEXT_BYTES);
    for (const chunk of this.chunks()) whole.add(chunk);
    return whole.take();
  }

  text(): string {
    return fromBytes(this.bytes());
  }

  /** Text in pieces that end at the end of a line, or of the input: as much as each read allows. */
  *blocks(size = CHUNK_BYTES): Generator<string> {
    const line = new Pending(
      `${this.name} has a line that is too long`,
      size === 1 ? MAX_FIRST_LINE_BYTES : MAX_TEXT_BYTES,
    );
    for (const chunk of this.chunks(size)) {
      const end = chunk.lastIndexOf(NEWLINE) + 1;
      if (end > 0) yield fromBytes(line.add(chunk.subarray(0, end)).take());
      line.add(chunk.subarray(end));
    }
    if (line.length > 0) yield fromBytes(line.take());
  }

  /** Each line without its LF. A CR stays, and an unterminated last line counts. */
  *lines(size = CHUNK_BYTES): Generator<string> {
    for (const block of this.blocks(size)) yield* linesIn(block);
  }

  /** The same input as UTF-8 without a byte order mark, whichever mark it has. */
  decoded(): Input {
    return this.asText({ keepCr: true });
  }

  /** The same input as lines of text: decoded and, if it has no LF, with one for each CR. */
  asText(options: TranscoderOptions = {}): Input {
    return new Input({
      ...this.#source,
      read: (size) => transcoded(this.chunks(size), new Transcoder(this.name, options)),
    });
  }

  /** Each line of the decoded input, without its LF or CRLF. Input that is not lines of text is refused. */
  *records(size = CHUNK_BYTES): Generator<string> {
    let before = 0;
    for (const block of this.decoded().blocks(size)) before = yield* this.recordsIn(block, before);
  }

  /** The records of one block of the decoded input, which comes after so many lines. It returns the new number. */
  *recordsIn(block: string, before: number): Generator<string, number> {
    let number = before;
    for (const line of linesIn(block)) {
      number++;
      let end = line.length;
      while (line[end - 1] === '\r') end--;
      const record = line.slice(0, end);
      if (record.includes('\0')) {
        throw new Failure(
          `${this.name}, line ${number}: a NUL byte, so it is binary or UTF-16 without a byte order mark`,
        );
      }
      if (record.includes('\r')) {
        throw new Failure(
          `${this.name}, line ${number}: a carriage return inside the line; lines must end in LF or CRLF`,
        );
      }
      yield record;
    }
    return number;
  }

  /** The first record, taking no byte past it, so that the rest is left for the next reader. */
  firstRecord(): string | undefined {
    const [first] = this.records(1);
    return first;
  }
}

function linesIn(block: string): string[] {
  return (block.endsWith('\n') ? block.slice(0, -1) : block).split('\n');
}

/** Bytes that are being gathered into one text. */
class Pending {
  readonly #problem: string;
  readonly #limit: number;
  #chunks: Buffer[] = [];
  length = 0;

  constructor(problem: string, limit: number) {
    this.#limit = limit;
    this.#problem = problem;
  }

  add(chunk: Buffer): this {
    this.length += chunk.length;
    if (this.length > this.#limit) {
      const limit = this.#limit < 2 ** 20 ? `${this.#limit >> 10} KiB` : `${this.#limit >> 20} MiB`;
      throw new Failure(`${this.#problem}: the limit is ${limit}`);
    }
    this.#chunks.push(chunk);
    return this;
  }

  take(): Buffer {
    const bytes = Buffer.concat(this.#chunks);
    this.#chunks = [];
    this.length = 0;
    return bytes;
  }
}
