import { Decimal, type Numeric } from './decimal/decimal.ts';
import { MAX_VALUES } from './limits.ts';

/** Options of {@link seq}. */
export interface SeqOptions<Step = number> {
  /** What is added each time: never zero, and negative to count down. The default is 1. */
  step?: Step | undefined;
}

/**
 * Counts from `first` up to and including `last`, with no drift for fractions. A step that leads away from `last`
 * gives no values.
 *
 * @throws RangeError if the step is zero, a value is not finite, or the array would have more than ten million values.
 *
 * @shell num_seq, num_range
 * @example
 * ```ts
 * seq(0, 0.3, { step: 0.1 }); // => [0, 0.1, 0.2, 0.3]
 * seq(3n, 1n, { step: -1n }); // => [3n, 2n, 1n]
 * seq(3, 1); // => []
 * ```
 */
export function seq(first: number, last: number, options?: SeqOptions): number[];
/** The same for `bigint`s. */
export function seq(first: bigint, last: bigint, options?: SeqOptions<bigint>): bigint[];
/** Counts lazily, and so to any length. Each value has as many decimals as `first` or the step, whichever has more. */
export function seq(first: Decimal, last: Numeric, options?: SeqOptions<Numeric>): Generator<Decimal>;
export function seq(first: Numeric, last: Numeric, { step = 1 }: SeqOptions<Numeric> = {}): Iterable<Numeric> {
  const [from, to, by] = [Decimal.from(first), Decimal.from(last), Decimal.from(step)];
  if (by.coefficient === 0n) throw new RangeError(`Cannot count: the step must not be zero, got ${by}`);
  const length = to.minus(from).dividedBy(by, 0, 'floor').coefficient + 1n;
  const values = progression(from.round(Math.max(from.places, by.places)), by, length);
  if (first instanceof Decimal) return values;
  if (length > MAX_VALUES) {
    throw new RangeError(`Cannot count: an array must have at most ${MAX_VALUES} values, got ${length}`);
  }
  return Array.from(values, (value) => (typeof first === 'bigint' ? value.toBigInt() : value.toNumber()));
}

function* progression(first: Decimal, step: Decimal, length: bigint): Generator<Decimal> {
  for (let value = first, left = length; left > 0n; left--) {
    yield value;
    value = value.plus(step);
  }
}
