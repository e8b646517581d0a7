import { Decimal, sum } from '@shellac/num';
import type { Shell } from '../../bash/shell.ts';
import { bashFunction, type Command, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { printLines, section } from './conventions.ts';

function decimal(element: string): string {
  if (/^([-+]?(\d+(\.\d*)?|\.\d+))?$/.test(element)) return element || '0';
  throw new Failure(`each element must be a decimal number, got ${JSON.stringify(element)}`);
}

function indexedArray(name: string, shell: Shell): string[] {
  if (shell.arrayKind(name) !== 'associative') return shell.array(name);
  throw new Failure(`not an indexed array: ${JSON.stringify(name)}`, 2);
}

/** Prints the first of the elements that lie furthest to one side. */
function extreme(summary: string, side: -1 | 1): Command {
  return bashFunction({
    summary,
    details: 'It is printed as it is written. The status is 1 for an empty array.',
    operands: 'NAME',
    run({ name }, shell, context) {
      const numbers = indexedArray(name, shell).map((text) => ({ text, value: Decimal.from(decimal(text)) }));
      if (numbers.length === 0) return 1;
      const { text } = numbers.reduce((best, each) => (each.value.compare(best.value) === side ? each : best));
      printLines([text], context);
      return 0;
    },
  });
}

export default section(['array/aggregate', 'array/join'], {
  array_sum: bashFunction({
    summary: 'Print the exact sum of the numbers in an array',
    details: 'They are decimal, so 010 is ten. An empty element is 0.',
    operands: 'NAME',
    run: ({ name }, shell, context) =>
      printLines([String(sum(shell.array(name).map(decimal), { decimal: true }))], context),
  }),
  array_product: bashFunction({
    summary: 'Print the exact product of the numbers in an array',
    operands: 'NAME',
    run({ name }, shell, context) {
      const product = indexedArray(name, shell).reduce((total, each) => total.times(decimal(each)), new Decimal(1n));
      printLines([String(product.trimmed())], context);
    },
  }),
  array_min: extreme('Print the least of the numbers in an array', -1),
  array_max: extreme('Print the greatest of the numbers in an array', 1),
  array_join: command({
    summary: 'Print the VALUEs on one line, with SEPARATOR between them',
    operands: 'SEPARATOR [VALUE...]',
    run: ({ separator, value }) => value.join(separator),
  }),
});
