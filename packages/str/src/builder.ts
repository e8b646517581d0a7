const BATCH = 4096;

/**
 * Puts a text together. `+=` is quickest for a few pieces, but it keeps each one, and a hundred million would exhaust
 * the heap; so later pieces are joined in batches.
 */
export class Builder {
  #text = '';
  #count = 0;
  #batch: string[] = [];

  add(piece: string): this {
    if (this.#count++ < BATCH) this.#text += piece;
    else if (this.#batch.push(piece) === BATCH) this.#text += this.#batch.splice(0).join('');
    return this;
  }

  text(): string {
    return this.#batch.length > 0 ? this.#text + this.#batch.join('') : this.#text;
  }
}
