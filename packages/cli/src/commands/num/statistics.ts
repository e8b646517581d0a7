import {
  average,
  Decimal,
  max,
  median,
  min,
  mode,
  percentile,
  stdev,
  stdevSample,
  sum,
  sumIntegers,
} from '@shellac/num';
import { subtotalsOf } from '@shellac/num/internal';
import { exists } from '@shellac/path';
import { type Command, command } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import type { Input } from '../../io/input.ts';
import { openFile } from '../../shapes/files.ts';
import { valuesIn } from '../../shapes/value.ts';
import { section } from './conventions.ts';
import { leadingNumber, soleInteger } from './items.ts';

const EXACT = { decimal: true } as const;
const ROUNDED = { decimal: true, digits: 6 } as const;

const stdin = 'One item a line, when there is no operand.';
const details =
  'An item counts when it starts with a decimal number, as "12 ms" does, and others are skipped. ' +
  'One that could be misread, such as 1,234, is an error.';

/** The values among the operands or, with none, among the lines of stdin. A terminal has none. */
function valuesOf<Value>(
  words: string[],
  { stdin }: Context,
  read: (item: string) => Value | undefined,
): Iterable<Value> {
  return words.length > 0 || stdin.isTTY ? words.flatMap((word) => read(word) ?? []) : valuesIn(stdin, read);
}

/** Values that add up to what the items of an input do. A block of plain numbers takes one for all of its lines. */
function* subtotals(input: Input): Generator<Decimal> {
  let lines = 0;
  for (const block of input.decoded().blocks()) {
    const plain = subtotalsOf(block);
    if (plain) yield* plain.totals;
    else yield* valuesIn(input, leadingNumber, input.recordsIn(block, lines), lines);
    lines += plain?.lines ?? block.split('\n').length - 1;
  }
}

/** Items are skipped without a word, so an input of which all were would otherwise fail without one. */
function explained(result: Decimal | undefined, context: Context): Decimal | undefined {
  if (result === undefined) context.warn('too few of the items start with a number');
  return result;
}

function statistic(
  summary: string,
  of: (values: Iterable<Decimal>) => Decimal | undefined,
  ...aliases: string[]
): Command {
  return command({
    summary,
    details,
    aliases,
    operands: '[NUMBER...]',
    stdin,
    run: ({ number }, context) => explained(of(valuesOf(number, context, leadingNumber)), context),
  });
}

function isNumber(word: string): boolean {
  try {
    return Boolean(Decimal.from(word));
  } catch {
    return false;
  }
}

export default section(['numbers/stats', 'numbers/sum'], {
  num_sum: command({
    summary: 'Print the exact total of the numbers',
    details,
    aliases: ['numbers_sum'],
    operands: '[NUMBER...]',
    stdin,
    run({ number }, context) {
      const isPiped = number.length === 0 && !context.stdin.isTTY;
      return sum(isPiped ? subtotals(context.stdin) : valuesOf(number, context, leadingNumber), EXACT);
    },
  }),
  num_sum_integers: command({
    summary: 'Print the total of the items that are integers',
    legacy: '`num_sum`, which drops nothing in silence',
    details:
      'Others are skipped, fractions too. One that may be an integer in another form, such as 1,234, is an error.',
    shadows: 'sum',
    options: { help: ['-h|--help|--usage', 'Print the usage on stderr'] },
    operands: '[INTEGER...]',
    stdin,
    run({ integer, help }, context) {
      if (!help) return sumIntegers(valuesOf(integer, context, soleInteger));
      context.stderr.write(`Usage: ${context.name} [INTEGER...]\n`);
      return undefined;
    },
    status: () => 0,
  }),
  num_average: command({
    summary: 'Print the mean of the numbers, to six significant digits',
    details,
    aliases: ['average', 'numbers_mean'],
    operands: '[NUMBER...|FILE]',
    opensNothing: false,
    stdin,
    run({ number }, context) {
      const [word = ''] = number;
      const file = number.length === 1 && !isNumber(word) && exists(word) ? openFile(word, context) : undefined;
      const values = file ? valuesIn(file, leadingNumber) : valuesOf(number, context, leadingNumber);
      return explained(average(values, ROUNDED), context);
    },
  }),
  numbers_min: statistic('Print the least of the numbers', (values) => min(values)?.trimmed()),
  numbers_max: statistic('Print the greatest of the numbers', (values) => max(values)?.trimmed()),
  num_median: statistic('Print the median of the numbers', (values) => median(values, EXACT), 'numbers_median'),
  num_percentile: command({
    summary: 'Print a percentile of the numbers, interpolating between two',
    details,
    operands: 'PERCENT [NUMBER...]',
    stdin,
    run: ({ percent, number }, context) =>
      explained(percentile(valuesOf(number, context, leadingNumber), percent, EXACT), context),
  }),
  num_mode: statistic(
    'Print the commonest of the numbers, or the least such',
    (values) => mode(values, EXACT),
    'numbers_mode',
  ),
  num_stdev: statistic(
    'Print the population standard deviation, to six significant digits',
    (values) => stdev(values, ROUNDED),
    'numbers_stdev',
  ),
  num_stdev_sample: statistic(
    'Print the sample standard deviation, to six significant digits',
    (values) => stdevSample(values, ROUNDED),
    'numbers_stdev_sample',
  ),
});
