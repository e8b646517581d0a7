import type { Socket } from 'node:net';
import { fromBytes } from '@shellac/path';

/** A little less than the longest string that Node can make. */
const MAX_BYTES = 500 * 1024 * 1024;

/** Gathers what comes from some streams into one text. */
export class Capture {
  readonly #chunks: Buffer[] = [];
  #length = 0;

  constructor(name: string, streams: readonly Socket[], onOverflow: (error: Error) => void) {
    const add = (chunk: Buffer): void => {
      this.#length += chunk.length;
      if (this.#length <= MAX_BYTES) this.#chunks.push(chunk);
      else if (this.#chunks.splice(0).length > 0) onOverflow(overflow(name));
    };
    for (const stream of streams) stream.on('data', add);
  }

  text(): string {
    return fromBytes(Buffer.concat(this.#chunks));
  }
}

function overflow(name: string): Error {
  return new RangeError(`Cannot capture a command's ${name}: it is larger than the limit of ${MAX_BYTES >> 20} MiB`);
}
