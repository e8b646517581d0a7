import { Capture } from '@shellac/core/internal';
import { fromBytes } from '@shellac/path';

/** A little less than the longest string that Node can make. */
export const MAX_TEXT_BYTES = 524_288_000;

const NEWLINE = 0x0a;

/** Cuts chunks into lines at each LF or CRLF. Only whole lines are decoded, so no character is split. */
export class LineSplitter {
  readonly #unfinished: Capture;

  constructor(stream: string) {
    this.#unfinished = new Capture(`a line of a command's ${stream}`, MAX_TEXT_BYTES);
  }

  /** Gives the lines that the chunk finishes. */
  push(chunk: Buffer): string[] {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    const lines = end === 0 ? [] : this.#take(chunk.subarray(0, end)).split(/\r?\n/).slice(0, -1);
    if (end < chunk.length) this.#unfinished.add(chunk.subarray(end));
    return lines;
  }

  /** Gives a last line that has no end. */
  end(): string[] {
    return this.#unfinished.size === 0 ? [] : [this.#take()];
  }

  #take(...rest: Buffer[]): string {
    return fromBytes(Buffer.concat([...this.#unfinished.drain(), ...rest]));
  }
}
