import { Decimal } from '../decimal/decimal.ts';

const LF = 0x0a;
const CR = 0x0d;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** A number of so many digits, added to a sum below `MAX_SUM`, is still below 2^53, and so exact. */
const MAX_PLAIN_DIGITS = 15;
const MAX_SUM = 8e15;

/**
 * Adds a block of ended lines without making a decimal of each, if every one is only digits with a minus or a point.
 * The digits are added as integers, apart for each number of decimals, so the block's sum is that of the `totals`.
 */
export function subtotalsOf(block: string): { totals: Decimal[]; lines: number } | undefined {
  const sums = new Float64Array(MAX_PLAIN_DIGITS + 1);
  const totals: Decimal[] = [];
  const settle = (places: number) => {
    totals.push(new Decimal(BigInt(sums[places] as number), places));
    sums[places] = 0;
  };
  let lines = 0;
  for (let at = 0; at < block.length; at++, lines++) {
    const isNegative = block.charCodeAt(at) === MINUS;
    if (isNegative) at++;
    let value = 0;
    let digits = 0;
    let whole = -1;
    let code = 0;
    for (; at < block.length; at++) {
      code = block.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        value = value * 10 + (code - ZERO);
        digits++;
      } else if (code === POINT && whole < 0) whole = digits;
      else break;
    }
    if (code === CR) code = block.charCodeAt(++at);
    if (code !== LF || digits === 0 || digits > MAX_PLAIN_DIGITS) return undefined;
    const places = whole < 0 ? 0 : digits - whole;
    const sum = (sums[places] as number) + (isNegative ? -value : value);
    sums[places] = sum;
    if (Math.abs(sum) >= MAX_SUM) settle(places);
  }
  for (const [places, sum] of sums.entries()) if (sum !== 0) settle(places);
  return { totals, lines };
}
