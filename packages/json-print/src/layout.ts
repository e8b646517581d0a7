import { COLON, COMMA, NEWLINE, SPACE } from './ascii.ts';
import { checkDepth } from './indentation.ts';
import type { Listener } from './scanner.ts';

const MAX_BYTES = 2 ** 30;

/** Up to this many bytes, a loop writes faster than a call. */
const MAX_LOOP_BYTES = 48;

/** Copies what the scanner finds, with one member or element a line. */
export class Layout implements Listener {
  readonly #source: Uint8Array;
  readonly #indent: number;
  #output: Buffer;
  #length = 0;

  constructor(source: Uint8Array, indent: number) {
    this.#source = source;
    this.#indent = indent;
    // Room that is never written to costs nothing, while growing costs a copy.
    this.#output = Buffer.alloc(Math.min(source.length * 4, MAX_BYTES));
  }

  get bytes(): Buffer {
    return this.#output.subarray(0, this.#length);
  }

  key(start: number, end: number): void {
    this.scalar(start, end);
    this.#put(COLON);
    this.#put(SPACE);
  }

  scalar(start: number, end: number): void {
    let to = this.#claim(end - start);
    const source = this.#source;
    const output = this.#output;
    if (end - start > MAX_LOOP_BYTES) output.set(source.subarray(start, end), to);
    else for (let from = start; from < end; from++) output[to++] = source[from] as number;
  }

  empty(opener: number, closer: number, depth: number): void {
    checkDepth(depth + 1);
    this.#put(opener);
    this.#put(closer);
  }

  open(opener: number, depth: number): void {
    checkDepth(depth);
    this.#put(opener);
    this.#breakLine(depth);
  }

  comma(depth: number): void {
    this.#put(COMMA);
    this.#breakLine(depth);
  }

  close(closer: number, depth: number): void {
    this.#breakLine(depth);
    this.#put(closer);
  }

  endOfValue(): void {
    this.#put(NEWLINE);
  }

  #breakLine(depth: number): void {
    const start = this.#claim(1 + depth * this.#indent);
    const end = this.#length;
    const output = this.#output;
    output[start] = NEWLINE;
    if (end - start > MAX_LOOP_BYTES) output.fill(SPACE, start + 1, end);
    else for (let to = start + 1; to < end; to++) output[to] = SPACE;
  }

  #put(byte: number): void {
    const to = this.#claim(1);
    this.#output[to] = byte;
  }

  /** Makes room for `count` more bytes, and gives the offset of the first. */
  #claim(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#output.length) this.#grow();
    return start;
  }

  #grow(): void {
    if (this.#length > MAX_BYTES)
      throw new RangeError('Cannot lay out JSON: the result may be at most 1 GiB, got more');
    const larger = Buffer.alloc(Math.min(this.#length * 2, MAX_BYTES));
    larger.set(this.#output);
    this.#output = larger;
  }
}
