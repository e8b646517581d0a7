import { readChunks, Transcoder } from '@shellac/fs/internal';
import { fromBytes } from '@shellac/path';
import { contentsOf } from './block.ts';
import type { GzipOptions } from './gzip.ts';
import { type Input, LineStream, type Lines, sourceOf } from './lines.ts';
import { asUtf8 } from './source.ts';
import { blocksOfSync } from './splitter.ts';

/** Options of {@link read}. */
export interface ReadOptions extends GzipOptions {
  /**
   * Decodes a byte that is not UTF-8 as a lone surrogate from U+DC80 to U+DCFF, and not as U+FFFD, so that the string
   * turns back into the same bytes. It holds for every function that is applied to the result.
   */
  lossless?: boolean | undefined;
}

/**
 * Gives every line as it is.
 *
 * @shell line_read
 * @example
 * ```ts
 * await read('one\r\n\ntwo').toArray(); // => ['one', '', 'two']
 *
 * const latin1 = Buffer.from('café\n', 'latin1');
 * await read(latin1).toArray(); // => ['caf\ufffd']
 * await read(latin1, { lossless: true }).toArray(); // => ['caf\udce9']
 * ```
 */
export function read(input: Input, { lossless, ...options }: ReadOptions = {}): Lines {
  const source = sourceOf(input, options);
  return new LineStream(lossless ? { ...source, decode: fromBytes } : source);
}

/**
 * Yields the content of each line of a file, for code that cannot wait. The file is read as the loop goes, and closed
 * when that ends.
 *
 * @example
 * ```ts
 * await append('hosts', '127.0.0.1 localhost');
 * [...readSync('hosts')]; // => ['127.0.0.1 localhost']
 * ```
 */
export function* readSync(path: string): Generator<string, void> {
  function* text(): Generator<Buffer, void> {
    const transcoder = new Transcoder(path);
    for (const chunk of readChunks(path)) yield transcoder.push(chunk);
    yield transcoder.end();
  }
  for (const block of blocksOfSync(text())) yield* contentsOf(block, asUtf8);
}
