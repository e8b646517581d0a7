import { Decimal, type Numeric } from './decimal/decimal.ts';

/**
 * Compares two numbers exactly, at any size and precision. As `sort` expects, it gives -1 when the first is less.
 *
 * @throws SyntaxError if text is not a number.
 * @throws RangeError if a value is not finite.
 *
 * @shell num_compare, num_compare_float
 * @example
 * ```ts
 * compare('0.10000000000000000001', 0.1); // => 1
 * ['10', '9.5', '1e0'].sort(compare); // => ['1e0', '9.5', '10']
 * ```
 */
export function compare(a: Numeric, b: Numeric): -1 | 0 | 1 {
  return Decimal.from(a).compare(b);
}
