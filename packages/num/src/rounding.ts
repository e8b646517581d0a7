import { Decimal } from './decimal/decimal.ts';
import type { RoundingMode } from './decimal/division.ts';

/** Options of {@link round}. */
export interface RoundOptions {
  /** How many decimals to keep. The default is 0. */
  places?: number | undefined;
  /** Where an exact half goes. The default is `halfEven`. */
  mode?: RoundingMode | undefined;
}

/**
 * Gives the least integer that is not below a value, and never a negative zero.
 *
 * @throws RangeError if the value is not finite.
 *
 * @shell math_ceiling
 * @example
 * ```ts
 * ceiling(3.4); // => 4
 * ceiling(-0.5); // => 0
 * ```
 */
export function ceiling(value: number): number {
  return Decimal.from(value).round(0, 'ceil').toNumber();
}

/**
 * Gives the greatest integer that is not above a value, and never a negative zero.
 *
 * @throws RangeError if the value is not finite.
 *
 * @shell math_floor
 * @example
 * ```ts
 * floor(-3.7); // => -4
 * ```
 */
export function floor(value: number): number {
  return Decimal.from(value).round(0, 'floor').toNumber();
}

/**
 * Drops the fraction of a value, toward zero, and never gives a negative zero.
 *
 * @throws RangeError if the value is not finite.
 *
 * @shell math_trunc
 * @example
 * ```ts
 * trunc(-3.7); // => -3
 * ```
 */
export function trunc(value: number): number {
  return Decimal.from(value).round(0, 'trunc').toNumber();
}

/**
 * Rounds the decimal that a value prints as, so `2.675` is an exact half. It never gives a negative zero.
 *
 * @throws RangeError if the value is not finite, or `places` is not an integer from 0 up.
 *
 * @shell math_round
 * @example
 * ```ts
 * round(4.5); // => 4
 * round(4.5, { mode: 'halfExpand' }); // => 5
 * round(2.675, { places: 2 }); // => 2.68
 * ```
 */
export function round(value: number, { places, mode }: RoundOptions = {}): number {
  return Decimal.from(value).round(places, mode).toNumber();
}
