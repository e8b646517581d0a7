import { parse } from '@shellac/num';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { eachValue, VALUES_STDIN } from '../../shapes/value.ts';
import { section } from './conventions.ts';

export default section(['numbers/numeric'], {
  num_parse: command({
    summary: 'Print the whole part of NUMBER in decimal',
    details: 'Without BASE, from 2 to 36, a prefix of 0x, 0o or 0b gives it. A leading zero does not mean octal.',
    aliases: ['int'],
    operands: '[NUMBER [BASE]]',
    stdin: VALUES_STDIN,
    run: ({ number, base }, context) =>
      eachValue(number, 'NUMBER', context, (word) => parse(word, { base: integer(base, 'BASE') })),
  }),
});
