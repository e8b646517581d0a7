import { checkMatch, finder, type Match } from './match.ts';
import { LineSet } from './set.ts';
import { eachLine, gaps, spansWhere } from './stream/block.ts';
import { type Input, type Lines, sift, sourceOf } from './stream/lines.ts';
import { bodyOf } from './stream/source.ts';
import { blocksOf } from './stream/splitter.ts';

/**
 * Gives the lines that match.
 *
 * @shell line_filter, line_grep
 * @example
 * ```ts
 * const log = 'INFO started\nERROR disk full\nWARN slow\n';
 * await filter(log, 'ERROR').toArray(); // => ['ERROR disk full']
 * await filter(log, /^(INFO|WARN) /).toArray(); // => ['INFO started', 'WARN slow']
 * ```
 */
export function filter(input: Input, match: Match): Lines {
  checkMatch('filter lines', match);
  return sift(input, ({ decode }) => finder(match, decode));
}

/**
 * Gives the lines that do not match.
 *
 * @shell line_reject
 * @example
 * ```ts
 * await reject('# web\n\nport=80\n', /^(#|$)/).toArray(); // => ['port=80']
 * ```
 */
export function reject(input: Input, match: Match): Lines {
  checkMatch('filter lines', match);
  return sift(input, ({ decode }) => {
    const find = finder(match, decode);
    return (block) => gaps(block, find(block));
  });
}

/**
 * Gives the first occurrence of each line, in the order of the input. Memory grows with the distinct lines.
 *
 * @shell line_unique
 * @example
 * ```ts
 * await unique('web\ndb\nweb\n').toArray(); // => ['web', 'db']
 * ```
 */
export function unique(input: Input): Lines {
  return sift(input, () => {
    const seen = new LineSet('find the distinct lines');
    return (block) => spansWhere(block, (start, end) => seen.add(block, start, end));
  });
}

/**
 * Gives the lines of `input` that are also lines of `other`, in their order and with their repeats. Only `other` is
 * held in memory.
 *
 * @shell line_intersect
 * @example
 * ```ts
 * await intersect('web\ndb\ncache\n', { lines: ['cache', 'web'] }).toArray(); // => ['web', 'cache']
 * ```
 */
export function intersect(input: Input, other: Input): Lines {
  const others = sourceOf(other);
  return sift(input, async () => {
    const wanted = new LineSet('intersect lines');
    for await (const block of blocksOf(bodyOf(others))) eachLine(block, (start, end) => wanted.add(block, start, end));
    return (block: Buffer) => spansWhere(block, (start, end) => wanted.has(block, start, end));
  });
}
