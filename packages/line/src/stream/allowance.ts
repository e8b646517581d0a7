const MAX_BYTES = 2 ** 30;

/** About what it costs to hold a line by itself. It also keeps the number of lines within what a `Set` can take. */
const BYTES_PER_LINE = 64;

/** The memory that one function may fill with lines, so that too much input is an error and not a crash. */
export class Allowance {
  readonly #action: string;
  #used = 0;

  constructor(action: string) {
    this.#action = action;
  }

  take(bytes: number, lines = 0): void {
    this.#used += bytes + lines * BYTES_PER_LINE;
    if (this.#used > MAX_BYTES)
      throw new Error(`Cannot ${this.#action}: the lines to hold must fit in 1 GiB of memory`);
  }

  release(bytes: number): void {
    this.#used -= bytes;
  }
}
