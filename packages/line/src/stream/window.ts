import { countLines } from '../vector/vector.ts';
import { Allowance } from './allowance.ts';
import { advance } from './block.ts';

interface Held {
  block: Buffer;
  lines: number;
}

/** Holds the last lines of those that it has been given. */
export class Window {
  readonly #size: number;
  readonly #allowance = new Allowance('keep the last lines');
  // A queue made of two stacks, as `shift` takes linear time on a long array.
  #leaving: Held[] = [];
  #arriving: Held[] = [];
  #lines = 0;

  constructor(size: number) {
    this.#size = size;
  }

  /** Takes in a block, and gives the lines that this pushes out. */
  push(block: Buffer): Buffer[] {
    const newest = { block, lines: countLines(block) };
    this.#arriving.push(newest);
    this.#lines += newest.lines;
    this.#allowance.take(block.length);
    const out: Buffer[] = [];
    while (this.#lines > this.#size) out.push(this.#shift(this.#lines - this.#size));
    newest.block = Buffer.from(newest.block);
    return out;
  }

  blocks(): Buffer[] {
    return [...this.#leaving.toReversed(), ...this.#arriving].map(({ block }) => block);
  }

  /** Takes up to `most` lines from the oldest block. */
  #shift(most: number): Buffer {
    if (this.#leaving.length === 0) [this.#leaving, this.#arriving] = [this.#arriving.reverse(), []];
    const oldest = this.#leaving.at(-1) as Held;
    const { block } = oldest;
    const lines = Math.min(most, oldest.lines);
    const [end] = lines === oldest.lines ? [block.length] : advance(block, 0, lines);
    oldest.block = block.subarray(end);
    oldest.lines -= lines;
    if (oldest.lines === 0) this.#leaving.pop();
    this.#lines -= lines;
    this.#allowance.release(end);
    return block.subarray(0, end);
  }
}
