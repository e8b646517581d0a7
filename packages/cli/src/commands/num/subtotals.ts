import { Decimal } from '@shellac/num';
import type { Input } from '../../io/input.ts';
import { valuesIn } from '../../shapes/value.ts';
import { leadingNumber } from './items.ts';

const [LF, CR, MINUS, POINT, ZERO] = [0x0a, 0x0d, 0x2d, 0x2e, 0x30];

/** A number of so many digits, added to a total below `MAX_TOTAL`, is still exact. */
const MAX_DIGITS = 15;
const MAX_TOTAL = 8e15;

/** Values that add up to what the items of an input do. A block of plain numbers takes one for all of its lines. */
export function* subtotals(input: Input): Generator<Decimal> {
  let lines = 0;
  for (const block of input.decoded().blocks()) {
    const plain = addPlain(block);
    if (plain) yield* plain.totals;
    else yield* valuesIn(input, leadingNumber, input.recordsIn(block, lines), lines);
    lines += plain?.lines ?? block.split('\n').length - 1;
  }
}

/** The totals of a block, one for each number of decimals, if every line is only digits with a minus or a point. */
function addPlain(block: string): { totals: Decimal[]; lines: number } | undefined {
  const sums = new Float64Array(MAX_DIGITS + 1);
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
    if (code !== LF || digits === 0 || digits > MAX_DIGITS) return undefined;
    const places = whole < 0 ? 0 : digits - whole;
    const sum = (sums[places] as number) + (isNegative ? -value : value);
    sums[places] = sum;
    if (Math.abs(sum) >= MAX_TOTAL) settle(places);
  }
  for (const [places, sum] of sums.entries()) if (sum !== 0) settle(places);
  return { totals, lines };
}
