import { parse } from '@shellac/num';
import { type Command, command } from '../../command/declaration.ts';
import { section, whole } from './conventions.ts';

const MAX_SHIFT = 65_536n;

const details = 'An operand is a constant as in shell arithmetic (255, 0377, 0xff, 16#ff), of any width.';

/** Reads an integer as shell arithmetic does, where a leading zero means octal and `BASE#` any base. */
function constant(word: string, label: string): bigint {
  const [, sign = '', base = '8', digits] = /^([-+]?)(?:(\d+)#|(?=0\d))([\da-z]+)$/i.exec(word) ?? [];
  if (digits === undefined) return whole(word, label);
  // `parse` would take the prefix in 16#0xff, and the shell does not.
  if (/^(?:16#0x|8#0o|2#0b)/i.test(`${Number(base)}#${digits}`)) {
    throw new SyntaxError(`${label} must have a base or a prefix, not both, got ${JSON.stringify(word)}`);
  }
  return BigInt(parse(sign + digits, { base: Number(base) }));
}

function binary(summary: string, operate: (a: bigint, b: bigint) => bigint): Command {
  return command({ summary, details, operands: 'A B', run: ({ a, b }) => operate(constant(a, 'A'), constant(b, 'B')) });
}

function shift(summary: string, operate: (a: bigint, count: bigint) => bigint): Command {
  return command({
    summary,
    details,
    operands: 'A COUNT',
    run({ a, count }) {
      const bits = constant(count, 'COUNT');
      if (bits >= 0n && bits <= MAX_SHIFT) return operate(constant(a, 'A'), bits);
      throw new RangeError(`COUNT must be from 0 to ${MAX_SHIFT}, got ${JSON.stringify(count)}`);
    },
  });
}

export default section(['numbers/bitwise'], {
  bitwise_and: binary('Print the bits that are set in both A and B', (a, b) => a & b),
  bitwise_or: binary('Print the bits that are set in A or B', (a, b) => a | b),
  bitwise_xor: binary('Print the bits that are set in exactly one of A and B', (a, b) => a ^ b),
  bitwise_not: command({
    summary: 'Print A with every bit inverted',
    details,
    operands: 'A',
    run: ({ a }) => ~constant(a, 'A'),
  }),
  bitwise_lshift: shift('Print A shifted left by COUNT bits, losing none', (a, count) => a << count),
  bitwise_rshift: shift('Print A shifted right by COUNT bits, keeping its sign', (a, count) => a >> count),
});
