/** Gathers what a program writes, up to a limit. */
export class Capture {
  readonly #name: string;
  readonly #maxBytes: number;
  #chunks: Buffer[] = [];
  size = 0;

  constructor(name: string, maxBytes: number) {
    this.#name = name;
    this.#maxBytes = maxBytes;
  }

  /** Past the limit it lets go of everything, and throws. */
  add(chunk: Buffer): void {
    this.size += chunk.length;
    if (this.size <= this.#maxBytes) return void this.#chunks.push(chunk);
    this.#chunks = [];
    throw new RangeError(`Cannot capture ${this.#name}: it is larger than the limit of ${this.#maxBytes >> 20} MiB`);
  }

  bytes(): Buffer {
    if (this.#chunks.length !== 1) this.#chunks = [Buffer.concat(this.#chunks)];
    return this.#chunks[0] as Buffer;
  }

  /** Gives what it holds, and starts again. */
  drain(): Buffer[] {
    this.size = 0;
    return this.#chunks.splice(0);
  }
}
