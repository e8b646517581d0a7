import { Decimal, isInteger } from '@shellac/num';

/** Reads a decimal integer of any size. */
export function bigInteger(word: string, label: string): bigint {
  if (isInteger(word, { strict: true })) return Decimal.from(word).toBigInt();
  throw new SyntaxError(`${label} must be a decimal integer, got ${JSON.stringify(word)}`);
}

/** A decimal as `bc` writes it: no zero before the point, and zero as `0` however many decimals it has. */
export function asBc(value: Decimal): string {
  return value.coefficient === 0n ? '0' : String(value).replace(/^(-?)0\./, '$1.');
}
