import { checkCount } from './limits.ts';

/** Options of {@link range}. */
export interface RangeOptions<Integer extends number | bigint = number> {
  /** The distance from each element to the next, which is negative to count down. The default is 1. */
  step?: Integer | undefined;
}

/**
 * Gives the integers from `start` to `end`, **both included**. A step that points away from `end` gives none.
 *
 * @throws RangeError if the step is 0, a number is not a safe integer, or there would be over 10,000,000 elements.
 *
 * @shell array_range
 * @example
 * ```ts
 * range(8080, 8083); // => [8080, 8081, 8082, 8083]
 * range(10n, 0n, { step: -4n }); // => [10n, 6n, 2n]
 * ```
 */
export function range(start: bigint, end: bigint, options?: RangeOptions<bigint>): bigint[];
export function range(start: number, end: number, options?: RangeOptions): number[];
export function range(
  start: number | bigint,
  end: number | bigint,
  { step = 1 }: RangeOptions<number | bigint> = {},
): (number | bigint)[] {
  const [first, last, stride] = [integerOf(start, 'start'), integerOf(end, 'end'), integerOf(step, 'step')];
  if (stride === 0n) throw new RangeError('Cannot make a range: the step must not be zero, got 0');
  const count = (last - first) * stride < 0n ? 0n : (last - first) / stride + 1n;
  checkCount('make a range', count);
  const convert = typeof start === 'bigint' ? BigInt : Number;
  return Array.from({ length: Number(count) }, (_, at) => convert(first + BigInt(at) * stride));
}

function integerOf(value: number | bigint, name: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(`Cannot make a range: the ${name} must be a safe integer or a bigint, got ${value}`);
}
