import type { Decimal } from '@shellac/num';

/** A decimal as `bc` writes it: no zero before the point, and zero as `0` however many decimals it has. */
export function asBc(value: Decimal): string {
  return value.coefficient === 0n ? '0' : String(value).replace(/^(-?)0\./, '$1.');
}
