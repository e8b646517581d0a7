import { removeSuffix } from './affixes.ts';
import { checkInteger, checkNotEmpty } from './argument.ts';
import { forward } from './character.ts';
import { lineEnding } from './ending.ts';
import { occurrences, replaceEach } from './search.ts';

/** Options of {@link csvWrap}. */
export interface CsvWrapOptions {
  /** How many commas come before each break. The default is 8. */
  perLine?: number | undefined;
}

/**
 * Splits a text at each occurrence of a literal delimiter, keeping empty fields, or without one into its words.
 *
 * @throws RangeError if the delimiter is empty.
 *
 * @shell str_split, str_fields
 * @example
 * ```ts
 * split('sshd:x:74::', ':'); // => ['sshd', 'x', '74', '', '']
 * split(' 0.15  0.10\t0.05 '); // => ['0.15', '0.10', '0.05']
 * ```
 */
export function split(text: string, delimiter?: string): string[] {
  if (delimiter === undefined) return text.match(/\S+/g) ?? [];
  checkNotEmpty('split', 'the delimiter', delimiter);
  const fields: string[] = [];
  let from = 0;
  for (const [start, end] of occurrences(text, delimiter)) {
    fields.push(text.slice(from, start));
    from = end;
  }
  fields.push(text.slice(from));
  return fields;
}

/**
 * Cuts a text into pieces of `size` characters. The last may be shorter, and the empty text has none.
 *
 * @throws RangeError if the size is not a positive integer.
 *
 * @shell str_chunk
 * @example
 * ```ts
 * chunk('0242ac110002', 2).join(':'); // => '02:42:ac:11:00:02'
 * ```
 */
export function chunk(text: string, size: number): string[] {
  checkInteger('make chunks', 'the size', size, 1);
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = forward(text, size, start);
    pieces.push(text.slice(start, end));
  }
  return pieces;
}

/**
 * Turns every comma into a newline, with no regard for CSV quoting.
 *
 * @shell str_c2n
 * @example
 * ```ts
 * c2n('rw,noatime'); // => 'rw\nnoatime'
 * ```
 */
export function c2n(text: string): string {
  return replaceEach(text, ',', '\n');
}

/**
 * Joins the lines of a text, empty ones too, with commas. A final newline adds no field.
 *
 * @shell str_n2c
 * @example
 * ```ts
 * n2c('web1\nweb2\n'); // => 'web1,web2'
 * ```
 */
export function n2c(text: string): string {
  return joinLines(text, ',');
}

/**
 * Joins the lines of a text, empty ones too, with spaces. A final newline adds no field.
 *
 * @shell str_n2s
 * @example
 * ```ts
 * n2s('web1\nweb2\n'); // => 'web1 web2'
 * ```
 */
export function n2s(text: string): string {
  return joinLines(text, ' ');
}

/**
 * Continues a long list over several lines, as in a sudoers file: puts a backslash and a newline after every so many
 * commas. They are counted across lines.
 *
 * @throws RangeError if `perLine` is not a positive integer.
 *
 * @shell str_csvwrap
 * @example
 * ```ts
 * csvWrap('ann,bob,cy,di,ed', { perLine: 2 }); // => 'ann,bob,\\\ncy,di,\\\ned'
 * ```
 */
export function csvWrap(text: string, { perLine = 8 }: CsvWrapOptions = {}): string {
  checkInteger('wrap a list', 'the count for a line', perLine, 1);
  let commas = 0;
  return replaceEach(text, ',', () => (++commas % perLine === 0 ? ',\\\n' : ','));
}

function joinLines(text: string, separator: string): string {
  const ending = lineEnding(text);
  return replaceEach(removeSuffix(text, ending), ending, separator);
}
