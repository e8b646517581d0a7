/** Yields the items of arrays one by one. An async generator would spend several promises on each, and this one. */
export class Flattened<Item> implements AsyncIterableIterator<Item> {
  readonly #batches: AsyncGenerator<Item[], void>;
  #batch: Item[] = [];
  #at = 0;
  #isDone = false;
  #refilling: Promise<void> | undefined;

  constructor(batches: AsyncGenerator<Item[], void>) {
    this.#batches = batches;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Item>> {
    if (this.#at < this.#batch.length) return Promise.resolve({ done: false, value: this.#batch[this.#at++] as Item });
    if (this.#isDone) return Promise.resolve({ done: true, value: undefined });
    this.#refilling ??= this.#refill();
    return this.#refilling.then(() => this.next());
  }

  async return(): Promise<IteratorResult<Item>> {
    await this.#batches.return();
    this.#batch = [];
    return { done: true, value: undefined };
  }

  async #refill(): Promise<void> {
    try {
      const { done = false, value } = await this.#batches.next();
      this.#batch = value ?? [];
      this.#at = 0;
      this.#isDone = done;
    } finally {
      this.#refilling = undefined;
    }
  }
}
