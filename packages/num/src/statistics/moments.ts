import { Decimal, type DecimalOptions, type Integer, type Numeric } from '../decimal/decimal.ts';
import { wholeOf } from '../decimal/integer.ts';
import { squareRoot } from '../decimal/root.ts';
import { checkRange } from '../limits.ts';

// The overload for numbers comes last in each function, because that is the one by which `groups.map(sum)` is typed.

/** Asks for a result whose digits may never end as a {@link Decimal}. */
export interface DigitsOptions extends DecimalOptions {
  /** How many significant digits to round to, with a half going to even. Whole digits all stay. The default is 40. */
  digits?: number | undefined;
}

/** Over twice what a `number` holds, so that rounding again to one finds the nearest. */
const DEFAULT_DIGITS = 40;
const MAX_SIGNIFICANT_DIGITS = 10_000;

/** Gives the exact total as a {@link Decimal} with no trailing zeros. */
export function sum(values: Iterable<Numeric>, options: DecimalOptions): Decimal;
/**
 * Adds values exactly, and gives the `number` nearest to the total: 0 for none.
 *
 * @throws RangeError if a value or the total is not a finite `number`.
 *
 * @shell num_sum
 * @example
 * ```ts
 * sum([0.1, 0.2]); // => 0.3
 * String(sum(['9007199254740993', 1.5], { decimal: true })); // => '9007199254740994.5'
 * ```
 */
export function sum(values: Iterable<number>): number;
export function sum(values: Iterable<Numeric>, options?: DecimalOptions): Decimal | number {
  const { total } = totalOf(values);
  return options?.decimal ? total.trimmed() : total.toNumber();
}

/**
 * Adds integers of any size: 0 for none.
 *
 * @throws RangeError if a value is not an integer.
 *
 * @shell num_sum_integers
 * @example
 * ```ts
 * sumIntegers([1024, 2048n]); // => 3072
 * sumIntegers([Number.MAX_SAFE_INTEGER, 2]); // => 9007199254740993n
 * ```
 */
export function sumIntegers(values: Iterable<Integer>): Integer {
  let total = 0n;
  for (const value of values) total += wholeOf(value, 'add integers');
  return new Decimal(total).toInteger();
}

/** Gives the mean as a {@link Decimal} with no trailing zeros. */
export function average(values: Iterable<Numeric>, options: DigitsOptions): Decimal | undefined;
/**
 * Gives the `number` nearest to the arithmetic mean, if there are any values.
 *
 * @throws RangeError if a value is not finite.
 *
 * @shell num_average
 * @example
 * ```ts
 * average([0.1, 0.2, 0.3]); // => 0.2
 * average([]); // => undefined
 * String(average([1, 2, 2], { decimal: true, digits: 6 })); // => '1.66667'
 * ```
 */
export function average(values: Iterable<number>): number | undefined;
export function average(values: Iterable<Numeric>, options?: DigitsOptions): Decimal | number | undefined {
  const digits = digitsOf(options);
  const { count, total } = totalOf(values);
  const mean = count > 0 ? quotient(total, BigInt(count), digits) : undefined;
  return options?.decimal ? mean : mean?.toNumber();
}

/** Gives the population standard deviation as a {@link Decimal} with no trailing zeros. */
export function stdev(values: Iterable<Numeric>, options: DigitsOptions): Decimal | undefined;
/**
 * Gives the population standard deviation, whose divisor is N, if there are any values. It stays accurate when they
 * are large and close together.
 *
 * @throws RangeError if a value is not finite.
 *
 * @shell num_stdev
 * @example
 * ```ts
 * stdev([2, 4, 4, 4, 5, 5, 7, 9]); // => 2
 * stdev([1700000000.1, 1700000000.3]); // => 0.1
 * ```
 */
export function stdev(values: Iterable<number>): number | undefined;
export function stdev(values: Iterable<Numeric>, options?: DigitsOptions): Decimal | number | undefined {
  const result = deviation(values, 0, digitsOf(options));
  return options?.decimal ? result : result?.toNumber();
}

/** Gives the sample standard deviation as a {@link Decimal} with no trailing zeros. */
export function stdevSample(values: Iterable<Numeric>, options: DigitsOptions): Decimal | undefined;
/**
 * Gives the sample standard deviation, whose divisor is N - 1, if there are two values or more.
 *
 * @throws RangeError if a value is not finite.
 *
 * @shell num_stdev_sample
 * @example
 * ```ts
 * stdevSample([10, 12, 14]); // => 2
 * stdevSample([10]); // => undefined
 * ```
 */
export function stdevSample(values: Iterable<number>): number | undefined;
export function stdevSample(values: Iterable<Numeric>, options?: DigitsOptions): Decimal | number | undefined {
  const result = deviation(values, 1, digitsOf(options));
  return options?.decimal ? result : result?.toNumber();
}

function digitsOf(options: DigitsOptions | undefined): number {
  const digits = options?.digits ?? DEFAULT_DIGITS;
  checkRange('round', 'the digits', digits, 1, MAX_SIGNIFICANT_DIGITS);
  return digits;
}

function totalOf(values: Iterable<Numeric>): { count: number; total: Decimal } {
  let count = 0;
  let total = new Decimal(0n);
  for (const value of values) {
    count++;
    total = total.plus(value);
  }
  return { count, total };
}

/** One pass is enough: the sum of squares cancels badly in floating point, but not in exact arithmetic. */
function deviation(values: Iterable<Numeric>, correction: 0 | 1, digits: number): Decimal | undefined {
  let count = 0;
  let total = new Decimal(0n);
  let squares = total;
  for (const each of values) {
    const value = Decimal.from(each);
    count++;
    total = total.plus(value);
    squares = squares.plus(value.times(value));
  }
  if (count <= correction) return undefined;

  // The variance is spread / divisor, so its root is sqrt(spread × divisor) / divisor.
  const spread = squares.times(count).minus(total.times(total));
  const divisor = BigInt(count) * BigInt(count - correction);
  const square = spread.times(divisor);
  const root = squareRoot(square, ampleScale(total, divisor, digits));
  // A last digit of 1 stands for all that was cut, so that a root just above a half is not rounded as a half.
  const isExact = root.times(root).compare(square) === 0;
  return quotient(isExact ? root : root.plus(new Decimal(1n, root.places + 1)), divisor, digits);
}

/** Divides, rounding once: to significant digits or to a whole number, whichever keeps more. */
function quotient(dividend: Decimal, divisor: bigint, digits: number): Decimal {
  const { coefficient, places } = dividend.abs().dividedBy(divisor, ampleScale(dividend, divisor, digits), 'trunc');
  const surplus = String(coefficient).length - digits;
  return dividend.dividedBy(divisor, Math.max(0, places - surplus)).trimmed();
}

/** A count of decimals at which a quotient that is not zero has more than `digits` significant ones. */
function ampleScale(dividend: Decimal, divisor: bigint, digits: number): number {
  return dividend.places + String(divisor).length + digits + 1;
}
