import type { Integer } from './decimal/decimal.ts';
import { wholeOf } from './decimal/integer.ts';

/**
 * Gives the remainder of an integer division with the sign of the divisor, where `%` gives that of the value.
 *
 * @throws RangeError if either is not an integer, or the divisor is zero.
 *
 * @shell num_modulo
 * @example
 * ```ts
 * modulo(-1, 24); // => 23
 * modulo(7n, -3n); // => -2n
 * ```
 */
export function modulo(value: number, divisor: number): number;
/** The same for `bigint`s. */
export function modulo(value: bigint, divisor: bigint): bigint;
export function modulo(value: Integer, divisor: Integer): Integer {
  const by = wholeOf(divisor, 'take a modulo');
  if (by === 0n) throw new RangeError('Cannot take a modulo: the divisor must not be zero, got 0');
  const rest = ((wholeOf(value, 'take a modulo') % by) + by) % by;
  return typeof value === 'bigint' ? rest : Number(rest);
}

/**
 * Gives the nearest value from `min` to `max`, both included. A bound may be infinite.
 *
 * @throws RangeError if the value is not finite, or the bounds are not in order.
 *
 * @shell num_clamp
 * @example
 * ```ts
 * clamp(104.2, 0, 100); // => 100
 * clamp(-3, 1, Infinity); // => 1
 * ```
 */
export function clamp(value: number, min: number, max: number): number;
/** The same for `bigint`s. */
export function clamp(value: bigint, min: bigint, max: bigint): bigint;
export function clamp(value: number | bigint, min: number | bigint, max: number | bigint): number | bigint {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new RangeError(`Cannot clamp: the value must be finite, got ${value}`);
  }
  // Written so that a bound of NaN fails too.
  if (!(min <= max)) throw new RangeError(`Cannot clamp: the bounds must be in order, got ${min} and ${max}`);
  return value < min ? min : value > max ? max : value;
}
