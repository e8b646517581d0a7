import { Decimal, type DecimalOptions, type Numeric } from './decimal.ts';
import { MAX_VALUES } from './limits.ts';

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
  const all: Decimal[] = [];
  for (const value of values) checkCount(all.push(Decimal.from(value)), 'median', 'values');
  if (all.length === 0) return undefined;
  const upper = select(all, all.length >> 1);
  const lower = all.length % 2 === 1 ? upper : select(all, (all.length >> 1) - 1);
  const middle = lower.plus(upper).times('0.5');
  return options?.decimal ? middle.trimmed() : middle.toNumber();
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
  for (const each of values) {
    const value = Decimal.from(each).trimmed();
    const key = value.toString();
    const count = (counts.get(key) ?? 0) + 1;
    checkCount(counts.set(key, count).size, 'mode', 'different values');
    if (count > most || (count === most && commonest?.compare(value) === 1)) [commonest, most] = [value, count];
  }
  return options?.decimal ? commonest : commonest?.toNumber();
}

function extreme<T extends Numeric>(values: Iterable<T>, side: -1 | 1): T | undefined {
  let best: { value: T; exact: Decimal } | undefined;
  for (const value of values) {
    const exact = Decimal.from(value);
    if (!best || exact.compare(best.exact) === side) best = { value, exact };
  }
  return best?.value;
}

/** The value that would be at `rank` after sorting, in linear time. A random pivot leaves no order of input slow. */
function select(values: readonly Decimal[], rank: number): Decimal {
  const pivot = values[Math.floor(Math.random() * values.length)] as Decimal;
  const below: Decimal[] = [];
  const above: Decimal[] = [];
  for (const value of values) {
    const order = value.compare(pivot);
    if (order !== 0) (order < 0 ? below : above).push(value);
  }
  if (rank < below.length) return select(below, rank);
  const firstAbove = values.length - above.length;
  return rank < firstAbove ? pivot : select(above, rank - firstAbove);
}

function checkCount(count: number, statistic: string, what: string): void {
  if (count > MAX_VALUES) {
    throw new RangeError(`Cannot find the ${statistic}: there must be at most ${MAX_VALUES} ${what}, got more`);
  }
}
