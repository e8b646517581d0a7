import { Decimal, isInteger } from '@shellac/num';
import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { missing: 1, usage: 1, invalid: 1 } });

/** Reads a decimal integer of any size. */
export function whole(word: string, label: string): bigint {
  if (isInteger(word, { strict: true })) return Decimal.from(word).toBigInt();
  throw new SyntaxError(`${label} must be a decimal integer, got ${JSON.stringify(word)}`);
}
