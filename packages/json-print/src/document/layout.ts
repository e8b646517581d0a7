import { checkDepth } from '../indentation.ts';
import { COLON, COMMA, NEWLINE, SPACE } from './ascii.ts';
import type { Listener } from './scanner.ts';

const MAX_BYTES = 2 ** 30;

/** Up to this many bytes, a loop writes faster than a call. */
const MAX_LOOP_BYTES = 96;

/** The loops write a word at a time. What they write past their end is overwritten by whatever comes next. */
const WORD_BYTES = 4;
const WORD_OF_SPACES = SPACE * 0x01010101;

/** Copies what the scanner finds, with one member or element a line. */
export class Layout implements Listener {
  readonly #source: Uint8Array;
  readonly #sourceWords: DataView;
  readonly #indent: number;
  #output: Buffer;
  #outputWords: DataView;
  #length = 0;

  constructor(source: Uint8Array, indent: number) {
    this.#source = source;
    this.#sourceWords = wordsOf(source);
    this.#indent = indent;
    // Room that is never written to costs nothing, while growing costs a copy.
    this.#output = Buffer.alloc(Math.min(source.length * 4, MAX_BYTES) + WORD_BYTES);
    this.#outputWords = wordsOf(this.#output);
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
    if (end - start > MAX_LOOP_BYTES || end + WORD_BYTES > this.#source.length) {
      this.#output.set(this.#source.subarray(start, end), to);
      return;
    }
    for (let from = start; from < end; from += WORD_BYTES, to += WORD_BYTES) {
      this.#outputWords.setInt32(to, this.#sourceWords.getInt32(from, true), true);
    }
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
    this.#output[start] = NEWLINE;
    if (end - start > MAX_LOOP_BYTES) this.#output.fill(SPACE, start + 1, end);
    else for (let to = start + 1; to < end; to += WORD_BYTES) this.#outputWords.setInt32(to, WORD_OF_SPACES, true);
  }

  #put(byte: number): void {
    const to = this.#claim(1);
    this.#output[to] = byte;
  }

  /** Makes room for `count` more bytes, and gives the offset of the first. */
  #claim(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length + WORD_BYTES > this.#output.length) this.#grow();
    return start;
  }

  #grow(): void {
    if (this.#length > MAX_BYTES)
      throw new RangeError('Cannot lay out JSON: the result may be at most 1 GiB, got more');
    const larger = Buffer.alloc(Math.min(this.#length * 2, MAX_BYTES) + WORD_BYTES);
    larger.set(this.#output);
    this.#output = larger;
    this.#outputWords = wordsOf(larger);
  }
}

function wordsOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
