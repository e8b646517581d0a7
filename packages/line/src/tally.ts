import { digestOf, MAX_KEY_BYTES } from './set.ts';
import { Allowance } from './stream/allowance.ts';
import { asLatin1, contentsOf } from './stream/block.ts';
import { type Input, sourceOf } from './stream/lines.ts';
import { bodyOf } from './stream/source.ts';
import { blocksOf } from './stream/splitter.ts';

/** How often a line came. */
export interface Tally {
  /** Its content, without the ending. */
  line: string;
  /** 1 or more. */
  count: number;
}

/**
 * Counts each different line, and gives the commonest first and ties in byte order. It holds each of them once.
 *
 * @shell line_tally
 * @example
 * ```ts
 * await tally('404\n200\n200\n'); // => [{ line: '200', count: 2 }, { line: '404', count: 1 }]
 * ```
 */
export async function tally(input: Input): Promise<Tally[]> {
  const source = sourceOf(input);
  const allowance = new Allowance('tally lines');
  // Until the end a line is one character a byte, so that lines are told apart and ordered by their bytes.
  const tallies = new Map<string, Tally>();
  for await (const block of blocksOf(bodyOf(source))) {
    for (const content of contentsOf(block, asLatin1)) {
      const isLong = content.length > MAX_KEY_BYTES;
      const key = isLong ? digestOf(Buffer.from(content, 'latin1')) : content;
      const known = tallies.get(key);
      if (known) {
        known.count++;
        continue;
      }
      allowance.take(content.length, 2);
      const line = detached(content);
      tallies.set(isLong ? key : line, { line, count: 1 });
    }
  }
  const sorted = [...tallies.values()].sort((a, b) => b.count - a.count || (a.line < b.line ? -1 : 1));
  for (const each of sorted)
    if (/[\x80-\xff]/.test(each.line)) each.line = source.decode(Buffer.from(each.line, 'latin1'));
  return sorted;
}

/** A part of a string keeps all of it in memory. Joining and cutting again makes V8 copy the part. */
function detached(part: string): string {
  return ` ${part}`.slice(1);
}
