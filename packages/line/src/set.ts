import { Allowance } from './stream/allowance.ts';

/** V8 hashes a longer string by its length alone, which makes a `Set` of such lines quadratic. */
export const MAX_KEY_BYTES = 16_000;

/** A set of the contents of lines, compared as bytes. */
export class LineSet {
  readonly #keys = new Set<string>();
  readonly #allowance: Allowance;

  constructor(action: string) {
    this.#allowance = new Allowance(action);
  }

  has(block: Buffer, start: number, end: number): boolean {
    return this.#keys.has(keyOf(block, start, end));
  }

  /** Tells whether the line is new. */
  add(block: Buffer, start: number, end: number): boolean {
    const key = keyOf(block, start, end);
    if (this.#keys.has(key)) return false;
    this.#allowance.take(key.length, 1);
    this.#keys.add(key);
    return true;
  }
}

function keyOf(block: Buffer, start: number, end: number): string {
  return end - start <= MAX_KEY_BYTES ? block.toString('latin1', start, end) : digestOf(block.subarray(start, end));
}

/** The key for a long content. No content holds an LF, so none can be taken for one. */
export function digestOf(content: Buffer): string {
  return `\n${process.getBuiltinModule('node:crypto').hash('sha256', content)}`;
}
