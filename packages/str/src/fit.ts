import { checkInteger, MAX_WIDTH } from './argument.ts';
import { forward } from './character.ts';
import { len } from './measure.ts';

/** Options of {@link truncate}. */
export interface TruncateOptions {
  /** Ends a text that was cut, and counts towards the length. It is not used if it is too long by itself. */
  ellipsis?: string | undefined;
}

/** Options of {@link padding}. */
export interface PaddingOptions {
  /** How wide the line is to be. The default is 80. */
  width?: number | undefined;
  /** The one character to fill with. The default is a dot. */
  fill?: string | undefined;
  /** Gives the width of a text. The default is {@link len}; `width` of `@shellac/text` counts terminal columns. */
  measure?: ((text: string) => number) | undefined;
}

/**
 * Keeps at most `maxLength` characters of a text.
 *
 * @throws RangeError if the length is not an integer, 0 or more.
 *
 * @shell str_truncate, str_abbreviate
 * @example
 * ```ts
 * truncate('9fceb02d0ae598e9', 7); // => '9fceb02'
 * truncate('Connection refused', 10, { ellipsis: '...' }); // => 'Connect...'
 * ```
 */
export function truncate(text: string, maxLength: number, { ellipsis = '' }: TruncateOptions = {}): string {
  checkInteger('truncate', 'the length', maxLength, 0);
  const end = forward(text, maxLength);
  const room = maxLength - len(ellipsis);
  return end === text.length || room < 0 ? text.slice(0, end) : text.slice(0, forward(text, room)) + ellipsis;
}

/**
 * Puts two texts at the ends of a line, with as many dots between them as there is room for.
 *
 * @throws RangeError if the width is not an integer from 0 to 1,000,000, or the fill is not one character.
 *
 * @shell str_padding
 * @example
 * ```ts
 * padding('Backup', 'OK', { width: 16 }); // => 'Backup........OK'
 * ```
 */
export function padding(
  left: string,
  right: string,
  { width = 80, fill = '.', measure = len }: PaddingOptions = {},
): string {
  checkInteger('pad', 'the width', width, 0, MAX_WIDTH);
  const step = measure(fill);
  if (len(fill) !== 1 || step < 1) {
    throw new RangeError(`Cannot pad: the fill must be one character that takes room, got ${JSON.stringify(fill)}`);
  }
  const room = Math.max(width - measure(left) - measure(right), 0);
  return left + fill.repeat(Math.floor(room / step)) + right;
}
