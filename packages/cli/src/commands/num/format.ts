import { Decimal, format, thousands, zeroPadRight } from '@shellac/num';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { eachValue, VALUES_STDIN } from '../../shapes/value.ts';
import { section, whole } from './conventions.ts';

export default section(['numbers/numeric'], {
  num_format: command({
    summary: 'Print INTEGER in BASE, from 2 to 36',
    details: 'The digits are in lower case, with no prefix. BASE is 10 by default.',
    operands: '[INTEGER [BASE]]',
    stdin: VALUES_STDIN,
    run: ({ integer: value, base }, context) =>
      eachValue(value, 'INTEGER', context, (word) => format(whole(word), { base: integer(base, 'BASE') })),
  }),
  num_2dp: command({
    summary: 'Print each NUMBER with two decimals',
    legacy: '`math_round`',
    details: 'An exact half goes to the even digit.',
    operands: '[NUMBER...]',
    stdin: VALUES_STDIN,
    run: ({ number }, context) => eachValue(number, 'NUMBER', context, (word) => Decimal.from(word).round(2)),
  }),
  num_thousands: command({
    summary: 'Print NUMBER with commas between its thousands',
    operands: '[NUMBER]',
    stdin: VALUES_STDIN,
    run: ({ number }, context) => eachValue(number, 'NUMBER', context, thousands),
  }),
  num_zeropad_right: command({
    summary: 'Append zeros to INTEGER until it has LENGTH characters',
    details: 'LENGTH is 3 by default, and counts the sign.',
    operands: '[INTEGER [LENGTH]]',
    stdin: VALUES_STDIN,
    run: ({ integer: value, length }, context) =>
      eachValue(value, 'INTEGER', context, (word) => zeroPadRight(word, integer(length, 'LENGTH'))),
  }),
});
