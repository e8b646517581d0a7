import { Allowance } from './allowance.ts';
import { Basket } from './basket.ts';
import { BLOCK_BYTES, contentEnd, contentsOf, type Span } from './block.ts';
import type { Step } from './form.ts';
import type { GzipOptions } from './gzip.ts';
import { Flattened } from './iterator.ts';
import { bodyOf, narrowed, type Source, sourceFrom } from './source.ts';
import { batchesOf, blocksOf } from './splitter.ts';

/**
 * Where lines come from: text or bytes (a string is never a path), a file, lines that are already split and are each
 * given an LF, a stream of bytes, or the result of another function here. With `decompress`, a file is unpacked if its
 * content is gzip.
 */
export type Input =
  | string
  | Uint8Array
  | { file: string | URL; decompress?: boolean | undefined }
  | { lines: Iterable<string> | AsyncIterable<string> }
  | AsyncIterable<Uint8Array>
  | Lines;

/**
 * A lazy stream of lines, which hands its bytes on when it is the input of another function. Each use reads the source
 * afresh, and leaving a loop early closes it.
 */
export interface Lines extends AsyncIterable<string> {
  /** The content of every line, without its ending or a byte order mark. */
  toArray(): Promise<string[]>;
  /** All of the lines, with their endings. */
  text(): Promise<string>;
  /** The same as `text`, undecoded and a chunk at a time. Lines that were only selected keep the input's encoding. */
  bytes(): AsyncIterable<Uint8Array>;
}

/** Options of the functions that pick one line out of all of them. */
export interface LineOptions {
  /** Gives the line with its LF or CRLF, if it has one. */
  keepEnding?: boolean | undefined;
}

type Picker = (block: Buffer) => Span[];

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
    for await (const block of blocksOf(this.source.text())) text += this.source.decode(block);
    return text;
  }

  bytes(): AsyncIterable<Uint8Array> {
    const { bytes } = this.source;
    return {
      async *[Symbol.asyncIterator]() {
        for await (const chunk of bytes()) if (chunk.length > 0) yield Buffer.from(chunk);
      },
    };
  }

  async *#batches(): AsyncGenerator<string[], void> {
    for await (const block of blocksOf(bodyOf(this.source))) yield contentsOf(block, this.source.decode);
  }
}

export function sourceOf(input: Input, options: GzipOptions = {}): Source {
  if (!(input instanceof LineStream)) return sourceFrom(isLines(input) ? input.bytes() : input, options);
  return options.decompress ? { ...sourceFrom(input.bytes(), options), decode: input.source.decode } : input.source;
}

/** Another copy of this package has a class of its own. */
function isLines(input: Input): input is Lines {
  return typeof input === 'object' && input !== null && 'toArray' in input && 'bytes' in input;
}

/** The lines that `step` chooses by their position. They keep every byte. */
export function select(input: Input, step: Step): Lines {
  return new LineStream(narrowed(sourceOf(input), step));
}

/** The text that `step` makes of an input. It runs once for each use. */
export function derive(input: Input, step: (source: Source) => AsyncIterable<Buffer>): Lines {
  const source = sourceOf(input);
  return new LineStream({ bytes: () => step(source), text: () => step(source), decode: source.decode });
}

/** The lines that `step` makes of the blocks of an input. A byte order mark is no part of those, and stays first. */
export function rework(
  input: Input,
  step: (blocks: AsyncIterable<Buffer>, source: Source) => AsyncIterable<Buffer>,
): Lines {
  return derive(input, async function* (source) {
    const marks: Buffer[] = [];
    for await (const chunk of step(blocksOf(bodyOf(source, (mark) => marks.push(mark))), source)) {
      yield* marks.splice(0);
      yield chunk;
    }
  });
}

/**
 * The lines that are picked in each block. A byte order mark is no part of the first, but goes where that goes. `begin`
 * runs once for each use, and so is the place for any state.
 */
export function sift(input: Input, begin: (source: Source) => Picker | Promise<Picker>): Lines {
  return derive(input, async function* (source) {
    const pick = await begin(source);
    const marks: Buffer[] = [];
    const picked = new Basket();
    for await (const batch of batchesOf(bodyOf(source, (mark) => marks.push(mark)))) {
      // Whoever reads the result is woken once for a chunk, or for a block's worth.
      for (const block of batch) {
        const [spans, mark] = [pick(block), marks.pop()];
        if (mark && spans[0]?.[0] === 0) picked.add(mark, 0, mark.length);
        picked.addLines(block, spans);
        if (picked.size >= BLOCK_BYTES) yield picked.take();
      }
      if (picked.size > 0) yield picked.take();
    }
  });
}

export function lineText(line: Buffer, { decode }: Source, { keepEnding }: LineOptions): string {
  return decode(keepEnding ? line : line.subarray(0, contentEnd(line)));
}
