import { BLOCK_BYTES, isOpen, LF, nextLine } from './block.ts';

/** Half of what a string can be, which leaves room to transform it. */
const MAX_LINE_BYTES = 256 * 1024 * 1024;

/** Cuts chunks into blocks, none empty. Only a line that straddles two chunks is copied. */
class Splitter {
  #partial: Buffer[] = [];
  #partialBytes = 0;

  *push(chunk: Buffer): Generator<Buffer, void> {
    let start = 0;
    if (this.#partialBytes > 0) {
      start = nextLine(chunk, 0);
      this.#hold(chunk.subarray(0, start));
      if (chunk[start - 1] === LF) yield* this.end();
    }
    while (start < chunk.length) {
      const end = chunk.lastIndexOf(LF, start + BLOCK_BYTES) + 1;
      const block = chunk.subarray(start, end > start ? end : nextLine(chunk, start));
      start += block.length;
      if (isOpen(block) || block.length > MAX_LINE_BYTES) this.#hold(block);
      else yield block;
    }
  }

  *end(): Generator<Buffer, void> {
    if (this.#partialBytes === 0) return;
    const line = Buffer.concat(this.#partial);
    this.#partial = [];
    this.#partialBytes = 0;
    yield line;
  }

  #hold(piece: Buffer): void {
    this.#partialBytes += piece.length;
    if (this.#partialBytes > MAX_LINE_BYTES) {
      throw new Error(`Cannot read a line: it must be at most ${MAX_LINE_BYTES >> 20} MiB long`);
    }
    this.#partial.push(Buffer.from(piece));
  }
}

export async function* blocksOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  const splitter = new Splitter();
  for await (const chunk of chunks) yield* splitter.push(chunk);
  yield* splitter.end();
}

/** The same blocks, those of each chunk together, for work that should not wait once for each. */
export async function* batchesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Iterable<Buffer>, void> {
  const splitter = new Splitter();
  for await (const chunk of chunks) yield splitter.push(chunk);
  yield splitter.end();
}

export function* blocksOfSync(chunks: Iterable<Buffer>): Generator<Buffer, void> {
  const splitter = new Splitter();
  for (const chunk of chunks) yield* splitter.push(chunk);
  yield* splitter.end();
}
