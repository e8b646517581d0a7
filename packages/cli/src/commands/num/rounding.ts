import { Decimal, type DecimalRounding } from '@shellac/num';
import { type Command, command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { section } from './conventions.ts';

function toWhole(summary: string, mode: DecimalRounding, alias: string): Command {
  return command({
    summary,
    aliases: [alias],
    operands: 'NUMBER',
    run: ({ number }) => Decimal.from(number).round(0, mode),
  });
}

export default section(['numbers/rounding'], {
  math_ceiling: toWhole('Print the least integer that is not below NUMBER', 'ceil', 'ceiling'),
  math_floor: toWhole('Print the greatest integer that is not above NUMBER', 'floor', 'floor'),
  math_trunc: toWhole('Print NUMBER without its fraction', 'trunc', 'trunc'),
  math_round: command({
    summary: 'Print NUMBER rounded to exactly PLACES decimals',
    details: 'PLACES is 0 by default. An exact half goes to the even neighbour.',
    aliases: ['round'],
    options: { common: ['--common', 'Take an exact half away from zero'] },
    operands: 'NUMBER [PLACES]',
    run: ({ number, places, common }) =>
      Decimal.from(number).round(integer(places, 'PLACES'), common ? 'halfExpand' : 'halfEven'),
  }),
});
