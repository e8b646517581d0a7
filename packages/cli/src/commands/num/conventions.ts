import { Decimal } from '@shellac/num';
import { sectionWith } from '../../command/declaration.ts';

export const section = sectionWith({ statuses: { missing: 1, usage: 1, invalid: 1 }, opensNothing: true });

/** Tells whether a word is an INTEGER: decimal digits, or digits after `0x`, `0o` or `0b`, with an optional sign. */
export function isIntegerWord(word: string): boolean {
  return /^[-+]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(word);
}

/** Reads an INTEGER of any size. */
export function whole(word: string, label = 'the value'): bigint {
  if (!isIntegerWord(word)) throw new SyntaxError(`${label} must be an integer, got ${JSON.stringify(word)}`);
  return Decimal.from(word).toBigInt();
}
