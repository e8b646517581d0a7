import { Decimal } from './decimal.ts';

/** The square root of a value that is not negative, cut toward zero to `places` decimals. */
export function squareRoot(value: Decimal, places: number): Decimal {
  const scaled = value.times(10n ** BigInt(2 * places)).toBigInt();
  return new Decimal(integerRoot(scaled), places);
}

/** Each level takes the root of the upper half of the bits, and one step of Newton's method doubles its precision. */
function integerRoot(value: bigint): bigint {
  if (value < 2n ** 52n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarter = BigInt(value.toString(16).length - 1);
  const estimate = integerRoot(value >> (2n * quarter)) << quarter;
  // The step never lands below the root, and only a little above it.
  let root = (estimate + value / estimate) >> 1n;
  while (root * root > value) root--;
  return root;
}
