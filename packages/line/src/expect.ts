import { contentEnd, nextLine, spansWhere } from './stream/block.ts';
import { derive, type Input, type LineOptions, type Lines, lineText, sift, sourceOf } from './stream/lines.ts';
import { bodyOf, type Source } from './stream/source.ts';
import { blocksOf } from './stream/splitter.ts';

/**
 * Gives the only line, or `undefined` for empty input.
 *
 * @throws RangeError if there is a second line, even an empty one.
 *
 * @shell line_at_most_one
 * @example
 * ```ts
 * await atMostOne(filter('web 4021\ndb 4388\n', 'db')); // => 'db 4388'
 * await atMostOne('4021\n4388\n'); // throws RangeError
 * ```
 */
export async function atMostOne(input: Input, options: LineOptions = {}): Promise<string | undefined> {
  const source = sourceOf(input);
  const line = await soleLine(source, 'at most one');
  return line && lineText(line, source, options);
}

/**
 * Gives the lines that are not empty.
 *
 * @throws RangeError, when the iteration ends, if there was none.
 *
 * @shell line_at_least_one
 * @example
 * ```ts
 * await atLeastOne('web\n\ndb\n').toArray(); // => ['web', 'db']
 * await atLeastOne('\n').toArray(); // throws RangeError
 * ```
 */
export function atLeastOne(input: Input): Lines {
  const filled = sift(input, () => (block: Buffer) => spansWhere(block, (start, end) => start < end));
  return derive(filled, async function* ({ text }) {
    let isFound = false;
    for await (const chunk of text()) {
      isFound ||= chunk.length > 0;
      yield chunk;
    }
    if (!isFound) throw new RangeError('Cannot take the lines: there must be at least one that is not empty, got none');
  });
}

/**
 * Gives the only line.
 *
 * @throws RangeError unless the input is one line, and that line is not empty.
 *
 * @shell line_exactly_one
 * @example
 * ```ts
 * await exactlyOne('4021\n'); // => '4021'
 * await exactlyOne(''); // throws RangeError
 * ```
 */
export async function exactlyOne(input: Input, options: LineOptions = {}): Promise<string> {
  const source = sourceOf(input);
  const line = await soleLine(source, 'exactly one');
  if (line && contentEnd(line) > 0) return lineText(line, source, options);
  throw new RangeError(`Cannot take the line: there must be exactly one, got ${line ? 'an empty one' : 'none'}`);
}

/** It stops at the first byte of a second line. */
async function soleLine(source: Source, rule: string): Promise<Buffer | undefined> {
  async function* checked(): AsyncGenerator<Buffer, void> {
    let hasEnded = false;
    for await (const chunk of bodyOf(source)) {
      if ((hasEnded ? 0 : nextLine(chunk, 0)) < chunk.length) {
        throw new RangeError(`Cannot take the line: there must be ${rule}, got more`);
      }
      hasEnded ||= contentEnd(chunk) < chunk.length;
      yield chunk;
    }
  }
  let line: Buffer | undefined;
  for await (const block of blocksOf(checked())) line = Buffer.from(block);
  return line;
}
