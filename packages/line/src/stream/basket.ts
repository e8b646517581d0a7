import { LF, runsOf, type Span } from './block.ts';

const ENDING = /* @__PURE__ */ Buffer.of(LF);

/** Less is copied byte by byte, in the time that `copy` takes to begin. */
const SHORT_BYTES = 128;

/** Gathers pieces of blocks into one chunk, whose memory it uses again for the next. */
export class Basket {
  #room = Buffer.alloc(0);
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(bytes: Buffer, start: number, end: number): void {
    const size = this.#size + end - start;
    if (size > this.#room.length) this.#room = Buffer.concat([this.#room], Math.max(size + 1, 2 * this.#room.length));
    const room = this.#room;
    if (end - start > SHORT_BYTES) bytes.copy(room, this.#size, start, end);
    else for (let from = start, to = this.#size; from < end; ) room[to++] = bytes[from++] as number;
    this.#size = size;
  }

  /** A last line that has no ending is given one. */
  addLines(block: Buffer, spans: readonly Span[]): void {
    for (const [start, next] of runsOf(spans)) {
      this.add(block, start, next);
      if (block[next - 1] !== LF) this.add(ENDING, 0, 1);
    }
  }

  /** Lends what has been gathered, and starts again. */
  take(): Buffer {
    const chunk = this.#room.subarray(0, this.#size);
    this.#size = 0;
    return chunk;
  }
}
