import { MAX_DIGITS } from '../limits.ts';

const MAX_EXPONENT = 10_000;

const LITERAL = /^([-+]?)(?:(0x[\da-f]+|0o[0-7]+|0b[01]+)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?)$/i;

/** Reads the text of a number as `digits` × 10 ^ `exponent`. */
export function readLiteral(text: string): { digits: bigint; exponent: number } {
  checkLength(text);
  const match = LITERAL.exec(text);
  if (!match) {
    throw new SyntaxError(
      `Cannot read a number: it must be written like 42, -1.5, 2e3 or 0xff, got ${JSON.stringify(text)}`,
    );
  }
  const [, sign, prefixed, whole = '', fraction = '', written] = match;
  const exponent = written === undefined ? 0 : Number(written);
  if (Math.abs(exponent) > MAX_EXPONENT) {
    throw new RangeError(
      `Cannot read a number: the exponent must be from -${MAX_EXPONENT} to ${MAX_EXPONENT}, got ${JSON.stringify(text)}`,
    );
  }
  const magnitude = BigInt(prefixed ?? whole + fraction);
  return { digits: sign === '-' ? -magnitude : magnitude, exponent: exponent - fraction.length };
}

export function checkLength(text: string): void {
  if (text.length > MAX_DIGITS) {
    throw new RangeError(`Cannot read a number: it must have at most ${MAX_DIGITS} characters, got ${text.length}`);
  }
}
