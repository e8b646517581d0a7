import { Decimal } from '@shellac/num';

/** Asks {@link sum} for a total of any size. */
export interface BigintOptions {
  /** Every value must then be an integer. */
  bigint: true;
}

/**
 * Adds numbers as the decimals that they are written as, and gives the number nearest to the exact total.
 *
 * @throws RangeError if a value is not finite, or the total is beyond the safe integers. With `bigint` the total has no
 * limit, and it is a value with a fraction that is refused.
 *
 * @shell array_sum
 * @example
 * ```ts
 * sum([0.1, 0.2]); // => 0.3
 * sum([2n ** 64n, 1], { bigint: true }); // => 18446744073709551617n
 * ```
 */
export function sum(values: Iterable<number | bigint>, options: BigintOptions): bigint;
export function sum(values: Iterable<number>): number;
export function sum(values: Iterable<number | bigint>, options?: BigintOptions): number | bigint {
  let total = new Decimal(0n);
  for (const value of values) {
    if (options?.bigint && typeof value !== 'bigint' && !Number.isInteger(value)) {
      throw new RangeError(`Cannot add as bigints: each value must be an integer, got ${value}`);
    }
    total = total.plus(value);
  }
  if (options?.bigint) return total.toBigInt();
  if (total.abs().compare(Number.MAX_SAFE_INTEGER) <= 0) return total.toNumber();
  throw new RangeError(`Cannot add as numbers: the total must be within the safe integers, got ${total}; pass bigint`);
}
