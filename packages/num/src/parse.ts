import { Decimal, type Integer } from './decimal/decimal.ts';
import { checkLength } from './decimal/literal.ts';
import { checkRange } from './limits.ts';

/** Options of {@link parse}. */
export interface ParseOptions {
  /** The base of the digits, from 2 to 36. Without it, the text shows its own. */
  base?: number | undefined;
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';
const PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 16: '0x' };

/** So many digits fit in a safe integer in any base. */
const SAFE_DIGITS = 10;

/**
 * Reads an integer of any size from trimmed text, dropping a fraction toward zero. Unlike `parseInt`, it refuses text
 * that it cannot read to the end. With a base, the text is a sign, that base's prefix and digits, the first two optional.
 *
 * @throws SyntaxError if the text is malformed.
 * @throws RangeError if the base is not from 2 to 36.
 *
 * @shell num_parse
 * @example
 * ```ts
 * parse('1.5e3'); // => 1500
 * parse('FF', { base: 16 }); // => 255
 * parse('0xFFFFFFFFFFFFFFFF'); // => 18446744073709551615n
 * parse('12abc'); // throws SyntaxError
 * ```
 */
export function parse(text: string, { base }: ParseOptions = {}): Integer {
  return Decimal.from(base === undefined ? text.trim() : readInBase(text.trim(), base)).toInteger();
}

function readInBase(text: string, base: number): bigint {
  checkRange('parse an integer', 'the base', base, 2, 36);
  checkLength(text);
  const pattern = new RegExp(`^([-+]?)(?:${PREFIXES[base] ?? ''})?([${DIGITS.slice(0, base)}]+)$`, 'i');
  const [, sign, digits] = pattern.exec(text) ?? [];
  if (digits === undefined) {
    throw new SyntaxError(`Cannot parse an integer: it must be digits of base ${base}, got ${JSON.stringify(text)}`);
  }
  return (sign === '-' ? -1n : 1n) * digitsValue(digits, base);
}

/** Works by halves, because taking one digit at a time is quadratic. */
function digitsValue(digits: string, base: number): bigint {
  if (digits.length <= SAFE_DIGITS) return BigInt(Number.parseInt(digits, base));
  const half = digits.length >> 1;
  const high = digitsValue(digits.slice(0, -half), base);
  return high * BigInt(base) ** BigInt(half) + digitsValue(digits.slice(-half), base);
}
