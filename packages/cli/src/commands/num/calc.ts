import { calc } from '@shellac/num';
import { command } from '../../command/declaration.ts';
import { asBc } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

export default section(['numbers/calc'], {
  num_calc: command({
    summary: 'Evaluate arithmetic on exact decimals, as bc -l does',
    details:
      'It has + - * / % ^, comparisons, parentheses and sqrt(x). ' +
      'A quotient has 20 decimals, unless EXPRESSION opens with "scale=N;".',
    aliases: ['calc'],
    operands: 'EXPRESSION...',
    run: ({ expression }) => calc(expression.join(' '), { decimal: true }),
    format: asBc,
  }),
});
