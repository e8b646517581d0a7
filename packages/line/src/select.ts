import { checkInteger, shown } from './argument.ts';
import { recogniser } from './match.ts';
import { advance, isOpen, LF, spansWhere } from './stream/block.ts';
import { OpenFile } from './stream/file.ts';
import type { Step } from './stream/form.ts';
import { type Input, LineStream, type Lines, select, sift, sourceOf } from './stream/lines.ts';
import { narrowed, sourceOver } from './stream/source.ts';
import { blocksOf } from './stream/splitter.ts';
import { Window } from './stream/window.ts';

/**
 * Gives the first line, and reads no further.
 *
 * @shell line_first
 * @example
 * ```ts
 * await first('NAME STATUS\nweb up\n'); // => 'NAME STATUS'
 * await first(''); // => undefined
 * ```
 */
export async function first(input: Input): Promise<string | undefined> {
  return at(input, 1);
}

/**
 * Gives the last line. A regular file is read from its end.
 *
 * @shell line_last
 * @example
 * ```ts
 * await last('starting\nready\n'); // => 'ready'
 * ```
 */
export async function last(input: Input): Promise<string | undefined> {
  return (await tail(input, 1).toArray())[0];
}

/**
 * Gives one line by its number, counted from 1, and reads no further.
 *
 * @shell line_at
 * @example
 * ```ts
 * await at('a\nb\nc\n', 2); // => 'b'
 * await at('a\nb\nc\n', 4); // => undefined
 * ```
 */
export async function at(input: Input, lineNumber: number): Promise<string | undefined> {
  return (await range(input, lineNumber).toArray())[0];
}

/**
 * Gives the first lines as they are, and reads no further.
 *
 * @shell line_head, speedrun_head
 * @example
 * ```ts
 * await head('a\nb\nc\n', 2).toArray(); // => ['a', 'b']
 * ```
 */
export function head(input: Input, count: number): Lines {
  checkCount(count);
  const { file } = sourceOf(input);
  return select(input, async function* (chunks) {
    // Even for no lines, a file that cannot be read is an error. A stream must not be waited for.
    if (count > 0 || file !== undefined) yield* slice(chunks, 0, count);
  });
}

/**
 * Gives the last lines as they are. A regular file is read from its end; of other input, only they are held.
 *
 * @shell line_tail
 * @example
 * ```ts
 * await tail('a\nb\nc', 2).text(); // => 'b\nc'
 * ```
 */
export function tail(input: Input, count: number): Lines {
  checkCount(count);
  const { file, decode, watch = (chunks) => chunks } = sourceOf(input);
  const step: Step = (chunks) => lastOf(chunks, count);
  if (file === undefined) return select(input, step);
  const reader = (view: 'bytes' | 'text') => () =>
    OpenFile.with(file, async function* (opened) {
      yield* (await opened.last(count)) ??
        narrowed(
          sourceOver(() => watch(opened.chunks()), file),
          step,
        )[view]();
    });
  return new LineStream({ bytes: reader('bytes'), text: reader('text'), decode });
}

/**
 * Gives all but the first lines.
 *
 * @shell line_behead
 * @example
 * ```ts
 * await behead('NAME STATUS\nweb up\n').toArray(); // => ['web up']
 * ```
 */
export function behead(input: Input, count = 1): Lines {
  checkCount(count);
  return select(input, async function* (chunks) {
    let endsOpen = false;
    for await (const chunk of slice(chunks, count, Infinity)) {
      endsOpen = isOpen(chunk);
      yield chunk;
    }
    if (endsOpen) yield Buffer.of(LF);
  });
}

/**
 * Gives all but the last lines, as they are.
 *
 * @shell line_drop_last
 * @example
 * ```ts
 * await dropLast('4 logs\n8 data\n12 total\n').toArray(); // => ['4 logs', '8 data']
 * ```
 */
export function dropLast(input: Input, count = 1): Lines {
  checkCount(count);
  return select(input, async function* (chunks) {
    const window = new Window(count);
    for await (const block of blocksOf(chunks)) yield* window.push(block);
  });
}

/**
 * Gives the lines from one number to another, both included and whichever is larger, as they are.
 *
 * @param to - The same as `from` when omitted, and `Infinity` for all the rest.
 *
 * @shell line_range, speedrun_behead
 * @example
 * ```ts
 * await range('a\nb\nc\nd\n', 2, 3).toArray(); // => ['b', 'c']
 * await range('a\nb\nc\nd', 3, Infinity).text(); // => 'c\nd'
 * ```
 */
export function range(input: Input, from: number, to: number = from): Lines {
  for (const bound of to === Infinity ? [from] : [from, to]) checkInteger('select lines', 'a line number', bound, 1);
  return select(input, (chunks) => slice(chunks, Math.min(from, to) - 1, Math.abs(to - from) + 1));
}

/**
 * Gives the lines of every block that starts after an `open` line and stops before the next `close` line, or at the
 * end. A string must be the whole content of its line. Inside a block only `close` is special.
 *
 * @shell line_between
 * @example
 * ```ts
 * await between('---\ntitle: Home\n---\nWelcome\n', '---', '---').toArray(); // => ['title: Home']
 * await between('[db]\nport=5432\n[web]\nport=80\n', '[db]', /^\[/).toArray(); // => ['port=5432']
 * ```
 */
export function between(input: Input, open: string | RegExp, close: string | RegExp): Lines {
  for (const marker of [open, close]) {
    if (typeof marker === 'string' || marker instanceof RegExp) continue;
    throw new TypeError(`Cannot select lines: a marker must be a string or a RegExp, got ${shown(marker)}`);
  }
  return sift(input, ({ decode }) => {
    const [openerIn, closerIn] = [recogniser(open, decode), recogniser(close, decode)];
    let isInside = false;
    return (block: Buffer) => {
      const [opens, closes] = [openerIn(block), closerIn(block)];
      return spansWhere(block, (...line) => {
        const wasInside = isInside;
        isInside = wasInside ? !closes(...line) : opens(...line);
        return wasInside && isInside;
      });
    };
  });
}

function checkCount(count: number): void {
  checkInteger('select lines', 'the count', count, 0);
}

/** It only counts endings, so a line may be of any length. */
async function* slice(chunks: AsyncIterable<Buffer>, skip: number, take: number): AsyncGenerator<Buffer, void> {
  let [toSkip, toTake] = [skip, take];
  for await (const chunk of chunks) {
    const [start, skipped] = advance(chunk, 0, toSkip);
    const [end, taken] = take === Infinity ? [chunk.length, 0] : advance(chunk, start, toTake);
    toSkip -= skipped;
    toTake -= taken;
    if (start < end) yield chunk.subarray(start, end);
    if (toTake === 0) return;
  }
}

async function* lastOf(chunks: AsyncIterable<Buffer>, count: number): AsyncGenerator<Buffer, void> {
  const window = new Window(count);
  for await (const block of blocksOf(chunks)) window.push(block);
  yield* window.blocks();
}
