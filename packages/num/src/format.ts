import { Decimal, type Integer, type Numeric } from './decimal/decimal.ts';
import type { RoundingMode } from './decimal/division.ts';
import { wholeOf } from './decimal/integer.ts';
import { checkRange, MAX_DIGITS } from './limits.ts';

/** Options of {@link format}. */
export interface FormatOptions {
  /** The base, from 2 to 36. The default is 10. */
  base?: number | undefined;
}

/** Options of {@link toFixed}. */
export interface ToFixedOptions {
  /** Where an exact half goes. The default is `halfEven`. */
  mode?: RoundingMode | undefined;
}

/** Options of {@link thousands}. */
export interface ThousandsOptions {
  /** What stands between the groups. The default is a comma. */
  separator?: string | undefined;
}

/**
 * Writes an integer in a base, in lower case and with no prefix. A negative one is a `-` and its magnitude.
 *
 * @throws RangeError if the value is not an integer, or the base is not from 2 to 36.
 *
 * @shell num_format
 * @example
 * ```ts
 * format(255, { base: 16 }); // => 'ff'
 * format(-5n, { base: 2 }); // => '-101'
 * ```
 */
export function format(value: Integer, { base = 10 }: FormatOptions = {}): string {
  checkRange('format an integer', 'the base', base, 2, 36);
  return wholeOf(value, 'format an integer').toString(base);
}

/**
 * Writes a value with exactly `places` decimals. Unlike `Number.prototype.toFixed`, it rounds the decimal digits and
 * not the binary ones, and never writes an exponent or a negative zero.
 *
 * @throws SyntaxError if text is not a number.
 * @throws RangeError if the value is not finite, or `places` is not an integer from 0 up.
 *
 * @shell num_2dp
 * @example
 * ```ts
 * toFixed(2.675, 2); // => '2.68'
 * toFixed('0.125', 2); // => '0.12'
 * toFixed('0.125', 2, { mode: 'halfExpand' }); // => '0.13'
 * ```
 */
export function toFixed(value: Numeric, places: number, { mode }: ToFixedOptions = {}): string {
  return Decimal.from(value).round(places, mode).toString();
}

/**
 * Groups the whole part of a value in threes, whatever the locale. A fraction is kept as written.
 *
 * @throws SyntaxError if text is not a number.
 * @throws RangeError if the value is not finite.
 *
 * @shell num_thousands
 * @example
 * ```ts
 * thousands(-9876543); // => '-9,876,543'
 * thousands('1234.5670', { separator: ' ' }); // => '1 234.5670'
 * ```
 */
export function thousands(value: Numeric, { separator = ',' }: ThousandsOptions = {}): string {
  return String(Decimal.from(value)).replace(/\d+/, (whole) => {
    const lead = whole.length % 3 || 3;
    return whole.slice(0, lead) + whole.slice(lead).replace(/.../g, (group) => separator + group);
  });
}

/**
 * Appends zeros to an integer as it is written, up to a length that counts the sign. This turns the digits after a
 * point into a fixed unit, such as milliseconds.
 *
 * @throws SyntaxError if text is not decimal digits after an optional `-`.
 * @throws RangeError if the value is not an integer, or `length` is not an integer from 0 up.
 *
 * @shell num_zeropad_right
 * @example
 * ```ts
 * zeroPadRight('05'); // => '050'
 * zeroPadRight(12, 5); // => '12000'
 * ```
 */
export function zeroPadRight(value: Integer | string, length = 3): string {
  checkRange('pad an integer', 'the length', length, 0, MAX_DIGITS);
  const text = typeof value === 'string' ? value : String(wholeOf(value, 'pad an integer'));
  if (!/^-?\d+$/.test(text)) {
    throw new SyntaxError(`Cannot pad an integer: it must be digits after an optional -, got ${JSON.stringify(text)}`);
  }
  return text.padEnd(length, '0');
}
