import type { Integer } from './decimal/decimal.ts';
import { isWhole, wholeOf } from './decimal/integer.ts';

/** Options of {@link isInteger} and {@link isFloat}. */
export interface StrictOptions {
  /** Takes only plain decimal digits, and not the other forms that C's `printf` reads. */
  strict?: boolean | undefined;
}

const C_INTEGER = /^[ \t-\r]*[-+]?(?:[1-9]\d*|0[0-7]*|0x[\da-f]+)$/i;
const C_FLOAT =
  /^[ \t-\r]*[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)(?:p[-+]?\d+)?|inf|infinity|nan)$/i;

/**
 * Tells whether text is an integer as `printf %d` reads one, at any size: white space may lead, `0x` opens hex, and a
 * leading zero means octal. With `strict` it is an optional sign and decimal digits, which suits what a user typed.
 *
 * @shell num_is_integer, is_integer
 * @example
 * ```ts
 * isInteger('0x1F'); // => true
 * isInteger('08'); // => false
 * isInteger('08', { strict: true }); // => true
 * ```
 */
export function isInteger(text: string, { strict = false }: StrictOptions = {}): boolean {
  return (strict ? /^[-+]?\d+$/ : C_INTEGER).test(text);
}

/**
 * Tells whether text is a number as `printf %f` reads one, which includes exponents, hex, `inf` and `nan`. With
 * `strict` it is an optional sign and digits, then optionally a point and more digits or none.
 *
 * @shell num_is_float, is_float
 * @example
 * ```ts
 * isFloat('.5e3'); // => true
 * isFloat('.5e3', { strict: true }); // => false
 * isFloat('1,5'); // => false
 * ```
 */
export function isFloat(text: string, { strict = false }: StrictOptions = {}): boolean {
  return (strict ? /^[-+]?\d+(?:\.\d*)?$/ : C_FLOAT).test(text);
}

/**
 * Tells whether text is ASCII digits and nothing else.
 *
 * @shell num_is_numeric
 * @example
 * ```ts
 * isNumeric('007'); // => true
 * isNumeric('-1'); // => false
 * ```
 */
export function isNumeric(text: string): boolean {
  return /^\d+$/.test(text);
}

/**
 * Tells whether text is an integer from 1 up, with no sign and no leading zero.
 *
 * @shell num_is_positive_integer
 * @example
 * ```ts
 * isPositiveInteger('8080'); // => true
 * isPositiveInteger('0'); // => false
 * ```
 */
export function isPositiveInteger(text: string): boolean {
  return /^[1-9]\d*$/.test(text);
}

/**
 * Tells whether a value is an odd integer. A fraction is neither odd nor even.
 *
 * @shell num_is_odd
 * @example
 * ```ts
 * isOdd(-3); // => true
 * isOdd(1.5); // => false
 * ```
 */
export function isOdd(value: Integer): boolean {
  return isWhole(value) && !isEven(value);
}

/**
 * Tells whether a value is an even integer, as zero is.
 *
 * @shell num_is_even
 * @example
 * ```ts
 * isEven(2n ** 64n); // => true
 * ```
 */
export function isEven(value: Integer): boolean {
  return isWhole(value) && wholeOf(value, 'test for parity') % 2n === 0n;
}
