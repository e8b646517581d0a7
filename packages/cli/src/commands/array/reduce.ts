import { sum } from '@shellac/num';
import { bashFunction, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { printLines, section } from './conventions.ts';

function decimal(element: string): string {
  if (/^([-+]?(\d+(\.\d*)?|\.\d+))?$/.test(element)) return element || '0';
  throw new Failure(`each element must be a decimal number, got ${JSON.stringify(element)}`);
}

export default section(['array/aggregate', 'array/join'], {
  array_sum: bashFunction({
    summary: 'Print the exact sum of the numbers in an array',
    details: 'They are decimal, so 010 is ten. An empty element is 0.',
    operands: 'NAME',
    run: ({ name }, shell, context) =>
      printLines([String(sum(shell.array(name).map(decimal), { decimal: true }))], context),
  }),
  array_join: command({
    summary: 'Print the VALUEs on one line, with SEPARATOR between them',
    operands: 'SEPARATOR [VALUE...]',
    run: ({ separator, value }) => value.join(separator),
  }),
});
