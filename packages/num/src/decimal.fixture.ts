import fc from 'fast-check';
import { Decimal } from './index.ts';

/** Decimals with small coefficients, which often tie, and with ones that no `number` holds. */
export const decimals = fc
  .tuple(fc.oneof(fc.bigInt(-200n, 200n), fc.bigInt(-(10n ** 30n), 10n ** 30n)), fc.nat(8))
  .map(([coefficient, places]) => new Decimal(coefficient, places));

export const finiteNumbers = fc.double({ noNaN: true, noDefaultInfinity: true });
