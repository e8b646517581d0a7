import { Allowance } from './allowance.ts';
import { contentEnd, contentsOf } from './block.ts';
import { Flattened } from './iterator.ts';
import { type Source, sourceFrom } from './source.ts';
import { blocksOf } from './splitter.ts';

/**
 * Where lines come from: text or bytes (a string is never a path), a file, lines that are already split and are each
 * given an LF, a stream of bytes, or the result of another function here.
 */
export type Input =
  | string
  | Uint8Array
  | { file: string | URL }
  | { lines: Iterable<string> | AsyncIterable<string> }
  | AsyncIterable<Uint8Array>
  | Lines;

/**
 * A lazy stream of lines, which hands its bytes on when it is the input of another function. Each use reads the source
 * afresh, and leaving a loop early closes it.
 */
export interface Lines extends AsyncIterable<string> {
  /** The content of every line, without its ending. */
  toArray(): Promise<string[]>;
  /** All of the lines, with their endings. */
  text(): Promise<string>;
  /** The same as `text`, undecoded and a chunk at a time. */
  bytes(): AsyncIterable<Uint8Array>;
}

/** Options of the functions that pick one line out of all of them. */
export interface LineOptions {
  /** Gives the line with its LF or CRLF, if it has one. */
  keepEnding?: boolean | undefined;
}

export class LineStream implements Lines {
  readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  [Symbol.asyncIterator](): AsyncIterator<string> {
    return new Flattened(this.#batches());
  }

  async toArray(): Promise<string[]> {
    const allowance = new Allowance('make an array');
    const all: string[] = [];
    for await (const batch of this.#batches()) {
      for (const line of batch) {
        allowance.take(line.length, 1);
        all.push(line);
      }
    }
    return all;
  }

  async text(): Promise<string> {
    let text = '';
    for await (const block of blocksOf(this.source.chunks())) text += this.source.decode(block);
    return text;
  }

  bytes(): AsyncIterable<Uint8Array> {
    const { chunks } = this.source;
    return {
      async *[Symbol.asyncIterator]() {
        for await (const chunk of chunks()) if (chunk.length > 0) yield Buffer.from(chunk);
      },
    };
  }

  async *#batches(): AsyncGenerator<string[], void> {
    for await (const block of blocksOf(this.source.chunks())) yield contentsOf(block, this.source.decode);
  }
}

export function sourceOf(input: Input): Source {
  if (input instanceof LineStream) return input.source;
  return sourceFrom(isLines(input) ? input.bytes() : input);
}

/** Another copy of this package has a class of its own. */
function isLines(input: Input): input is Lines {
  return typeof input === 'object' && input !== null && 'toArray' in input && 'bytes' in input;
}

/** The lines that `step` makes of an input. It runs once for each use. */
export function derive(input: Input, step: (source: Source) => AsyncIterable<Buffer>): Lines {
  const source = sourceOf(input);
  return new LineStream({ chunks: () => step(source), decode: source.decode });
}

/** The lines that come of changing each block. `begin` runs once for each use, and so is the place for any state. */
export function byBlock(input: Input, begin: (source: Source) => (block: Buffer) => Buffer): Lines {
  return derive(input, async function* (source) {
    const change = begin(source);
    for await (const block of blocksOf(source.chunks())) yield change(block);
  });
}

export function lineText(line: Buffer, { decode }: Source, { keepEnding }: LineOptions): string {
  return decode(keepEnding ? line : line.subarray(0, contentEnd(line)));
}
