import { reverse, sortNatural } from '@shellac/array';
import { command } from '../../command/declaration.ts';
import { inPlace, section } from './conventions.ts';

export default section(['array/sort', 'array/reverse'], {
  array_sort_natural: inPlace('Sort an array in place, in the order of sort -V', sortNatural),
  array_reverse: command({
    summary: 'Print the VALUEs from last to first',
    details: 'Given only the name of an indexed array, the bash function reverses that in place and prints nothing.',
    operands: '[VALUE...]',
    run({ value: values }, { shell }) {
      const [name = ''] = values;
      if (values.length !== 1 || shell?.arrayKind(name) !== 'indexed') return reverse(values);
      shell.set(name, reverse(shell.array(name)));
      return [];
    },
  }),
});
