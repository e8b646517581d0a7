import { Decimal, seq } from '@shellac/num';
import { command } from '../../command/declaration.ts';
import { section, whole } from './conventions.ts';

/** How wide the sign and whole part of a bound are. As for GNU seq, leading zeros that it is written with count. */
function wholeWidth(bound: string): number {
  const written = /^\+?(-?\d+)(?:\.\d*)?$/.exec(bound)?.[1];
  return (written ?? String(Decimal.from(bound)).replace(/\..*/, '')).length;
}

function zeroPadded(value: Decimal, width: number): string {
  return String(value).replace(/^(-?)(\d+)/, (_, sign: string, digits: string) => {
    return sign + digits.padStart(width - sign.length, '0');
  });
}

export default section(['numbers/seq', 'numbers/range'], {
  num_seq: command({
    summary: 'Count from FIRST by STEP, up to and including LAST',
    details: 'FIRST and STEP are 1 by default. Each value has as many decimals as either is written with.',
    shadows: 'seq',
    standIn: true,
    parsing: { strict: true },
    options: {
      equalWidth: ['-w', 'Pad with leading zeros to equal width'],
      separator: ['-s SEPARATOR', 'Put SEPARATOR between the values, not a newline'],
    },
    operands: '[FIRST [STEP]] LAST',
    run: ({ first = '1', step, last }) => seq(Decimal.from(first), last, { step }),
    *print(values, { first = '1', last, equalWidth, separator = '\n' }) {
      const width = Math.max(wholeWidth(first), wholeWidth(last));
      let gap: string | undefined;
      for (const value of values) {
        yield (gap ?? '') + (equalWidth ? zeroPadded(value, width) : value.toString());
        gap = separator;
      }
      if (gap !== undefined) yield '\n';
    },
  }),
  num_range: command({
    summary: 'Count from 0 to just below COUNT, or from FIRST to LAST',
    details: 'LAST is included.',
    aliases: ['range'],
    operands: 'FIRST [LAST [STEP]]',
    usage: ['COUNT', 'FIRST LAST [STEP]'],
    run: ({ first, last, step }) =>
      last === undefined ? seq(Decimal.from(0), whole(first, 'COUNT') - 1n) : seq(Decimal.from(first), last, { step }),
  }),
});
