import { checkNotEmpty } from './argument.ts';
import { codeAt, unitsOf } from './character.ts';
import { occurrences, type Span, spansOf } from './search.ts';
import { toUtf8 } from './utf8.ts';

/** Options of {@link len}. */
export interface LenOptions {
  /** Counts the bytes of UTF-8, not the code points. */
  bytes?: boolean | undefined;
}

/**
 * Counts the code points of a text, or its bytes.
 *
 * @throws RangeError if bytes are asked for and the text has a lone surrogate.
 *
 * @shell str_len
 * @example
 * ```ts
 * len('café😀'); // => 5
 * len('café😀', { bytes: true }); // => 9
 * ```
 */
export function len(text: string, { bytes = false }: LenOptions = {}): number {
  if (bytes) return toUtf8(text, 'count bytes').length;
  let length = 0;
  for (let at = 0; at < text.length; at += unitsOf(codeAt(text, at))) length++;
  return length;
}

/**
 * Counts the occurrences of a literal substring that do not overlap.
 *
 * @throws RangeError if the substring is empty.
 *
 * @shell str_count
 * @example
 * ```ts
 * count('/usr/local/bin', '/'); // => 3
 * count('aaaaa', 'aa'); // => 2
 * ```
 */
export function count(text: string, substring: string): number {
  checkNotEmpty('count', 'the substring', substring);
  return tally(occurrences(text, substring));
}

/**
 * Counts the words of a text, which whitespace parts.
 *
 * @shell str_word_count
 * @example
 * ```ts
 * wordCount(' disk is\n95% full '); // => 4
 * ```
 */
export function wordCount(text: string): number {
  return tally(spansOf(text, /\S+/g));
}

function tally(spans: Iterator<Span>): number {
  let total = 0;
  while (!spans.next().done) total++;
  return total;
}
