import { toggle } from '@shellac/array';
import { bashFunction, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { printLines, section } from './conventions.ts';

export default section([], {
  array_cycle: bashFunction({
    summary: 'Print the next element of an array, going round for ever',
    details: 'With VARIABLE, it is assigned and not printed. A call inside $(...) cannot move the position.',
    operands: 'NAME [VARIABLE]',
    run({ name, variable }, shell, context) {
      const elements = shell.array(name);
      if (elements.length === 0) throw new Failure(`the array ${name} is empty`);
      const position = `_shellac_cycle_${name}`;
      // The array may have shrunk since the last call.
      const next = Number(shell.variables([position])[position]);
      const at = next < elements.length ? next : 0;
      const element = elements[at] as string;
      if (variable === undefined) printLines([element], context);
      else shell.set(variable, element);
      shell.set(position, String(at + 1));
    },
  }),
  array_toggle: command({
    summary: 'Print B if CURRENT is A, and A if it is B',
    details: 'The pair is true and false by default.',
    operands: 'CURRENT [A [B]]',
    usage: ['CURRENT [A B]'],
    statuses: { invalid: 1 },
    run({ current, a, b }) {
      if (a !== undefined && b === undefined) throw new Failure('missing argument B', 'usage');
      return toggle(current, a ?? 'true', b ?? 'false');
    },
  }),
});
