import { Decimal, type DecimalOptions, type Numeric } from '../decimal/decimal.ts';
import { MAX_VALUES } from '../limits.ts';

/** A value as a double, which takes a tenth of the room, wherever that loses nothing. */
type Held = number | Decimal;

/** A decimal of up to this many digits comes back from a double unchanged. */
const DOUBLE_DIGITS = 15;
const MAX_HELD_DIGITS = 250_000_000;

/**
 * Gives the least value, if there is one. Unlike `Math.min`, it takes any number of them, and `bigint`s.
 *
 * @throws RangeError if a value is not finite.
 *
 * @shell numbers_min, num_min
 * @example
 * ```ts
 * min([12.5, 9, 40]); // => 9
 * min([]); // => undefined
 * ```
 */
export function min<T extends number | bigint | Decimal>(values: Iterable<T>): T | undefined {
  return extreme(values, -1);
}

/**
 * Gives the greatest value, if there is one. Unlike `Math.max`, it takes any number of them, and `bigint`s.
 *
 * @throws RangeError if a value is not finite.
 *
 * @shell numbers_max, num_max
 * @example
 * ```ts
 * max([2n ** 64n, 1n]); // => 18446744073709551616n
 * ```
 */
export function max<T extends number | bigint | Decimal>(values: Iterable<T>): T | undefined {
  return extreme(values, 1);
}

/** Gives the exact median as a {@link Decimal} with no trailing zeros. */
export function median(values: Iterable<Numeric>, options: DecimalOptions): Decimal | undefined;
/**
 * Gives the middle value in numeric order, or the mean of the middle two, if there are any. An array is not reordered.
 *
 * @throws RangeError if a value is not finite, or there are more than ten million.
 *
 * @shell num_median
 * @example
 * ```ts
 * median([10, 2, 9, 1]); // => 5.5
 * ```
 */
export function median(values: Iterable<number>): number | undefined;
export function median(values: Iterable<Numeric>, options?: DecimalOptions): Decimal | number | undefined {
  const middle = atShare(values, Decimal.from('0.5'), 'median');
  return options?.decimal ? middle : middle?.toNumber();
}

/** Gives the exact percentile as a {@link Decimal} with no trailing zeros. */
export function percentile(values: Iterable<Numeric>, percent: Numeric, options: DecimalOptions): Decimal | undefined;
/**
 * Gives the value that lies `percent` of the way from the least to the greatest in numeric order, if there are any.
 * Between two values it is interpolated, as in NumPy and in a spreadsheet, so the 50th is the median.
 *
 * @throws RangeError if `percent` is not from 0 to 100, a value is not finite, or there are more than ten million.
 *
 * @shell num_percentile
 * @example
 * ```ts
 * percentile([10, 20, 30, 40, 50], 95); // => 48
 * ```
 */
export function percentile(values: Iterable<number>, percent: number): number | undefined;
export function percentile(
  values: Iterable<Numeric>,
  percent: Numeric,
  options?: DecimalOptions,
): Decimal | number | undefined {
  const share = Decimal.from(percent).times('0.01');
  if (share.compare(0) < 0 || share.compare(1) > 0) {
    throw new RangeError(`Cannot find a percentile: it must be from 0 to 100, got ${percent.toString()}`);
  }
  const value = atShare(values, share, 'percentile');
  return options?.decimal ? value : value?.toNumber();
}

/** Gives the exact mode as a {@link Decimal} with no trailing zeros. */
export function mode(values: Iterable<Numeric>, options: DecimalOptions): Decimal | undefined;
/**
 * Gives the commonest value, and the least of them in a tie, if there are any.
 *
 * @throws RangeError if a value is not finite, or there are more than ten million different ones.
 *
 * @shell num_mode
 * @example
 * ```ts
 * mode([200, 404, 200, 500]); // => 200
 * mode([10, 10, 9, 9]); // => 9
 * ```
 */
export function mode(values: Iterable<number>): number | undefined;
export function mode(values: Iterable<Numeric>, options?: DecimalOptions): Decimal | number | undefined {
  const counts = new Map<string, number>();
  let commonest: Decimal | undefined;
  let most = 0;
  let digits = 0;
  for (const each of values) {
    const value = Decimal.from(each).trimmed();
    const key = value.toString();
    const count = (counts.get(key) ?? 0) + 1;
    if (count === 1) digits += key.length;
    checkHeld(counts.set(key, count).size, digits, 'mode', 'different values');
    if (count > most || (count === most && commonest?.compare(value) === 1)) [commonest, most] = [value, count];
  }
  return options?.decimal ? commonest : commonest?.toNumber();
}

/** The value at a place from 0 to 1 in the sorted values. */
function atShare(values: Iterable<Numeric>, share: Decimal, statistic: string): Decimal | undefined {
  const all: Held[] = [];
  let digits = 0;
  for (const value of values) {
    const held = compact(value);
    if (typeof held !== 'number') digits += digitsOf(held);
    checkHeld(all.push(held), digits, statistic, 'values');
  }
  if (all.length === 0) return undefined;
  const place = share.times(all.length - 1);
  const rank = place.round(0, 'floor');
  const lower = select(all, rank.toNumber());
  const upper = place.isInteger() ? lower : select(all, rank.toNumber() + 1);
  return lower.plus(upper.minus(lower).times(place.minus(rank))).trimmed();
}

function extreme<T extends Numeric>(values: Iterable<T>, side: -1 | 1): T | undefined {
  let best: { value: T; exact: Decimal } | undefined;
  for (const value of values) {
    const exact = Decimal.from(value);
    if (!best || exact.compare(best.exact) === side) best = { value, exact };
  }
  return best?.value;
}

function compact(value: Numeric): Held {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const exact = Decimal.from(value);
  const coefficient = Number(exact.coefficient);
  const fits = Math.abs(coefficient) < 10 ** DOUBLE_DIGITS && exact.places <= DOUBLE_DIGITS;
  return fits ? coefficient / 10 ** exact.places : exact;
}

/** Roughly, since hexadecimal is written in linear time and decimal is not. */
function digitsOf({ coefficient }: Decimal): number {
  return coefficient.toString(16).length * Math.log10(16);
}

/**
 * The value that would be at `rank` after sorting, found in linear time by reordering in place. A random pivot leaves
 * no order of input slow.
 */
function select(values: Held[], rank: number): Decimal {
  for (let low = 0, high = values.length - 1; low < high; ) {
    const pivot = values[low + Math.floor(Math.random() * (high - low + 1))] as Held;
    let left = low;
    let right = high;
    while (left <= right) {
      while (isLess(values[left] as Held, pivot)) left++;
      while (isLess(pivot, values[right] as Held)) right--;
      if (left > right) break;
      const moved = values[left] as Held;
      values[left++] = values[right] as Held;
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return Decimal.from(values[rank] as Held);
}

function isLess(a: Held, b: Held): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : Decimal.from(a).compare(b) < 0;
}

function checkHeld(count: number, digits: number, statistic: string, what: string): void {
  if (count > MAX_VALUES || digits > MAX_HELD_DIGITS) {
    const limit = count > MAX_VALUES ? `${MAX_VALUES} ${what}` : `${MAX_HELD_DIGITS} digits in all`;
    throw new RangeError(`Cannot find the ${statistic}: there must be at most ${limit}, got more`);
  }
}
