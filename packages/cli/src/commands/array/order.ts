import { reverse, sortNatural } from '@shellac/array';
import { bashFunction, command } from '../../command/declaration.ts';
import { inPlace, section } from './conventions.ts';
import { collationOf, sortByBytes, sortByNumber, sortInLocale } from './sorting.ts';

export default section(['array/sort', 'array/reverse'], {
  array_sort: bashFunction({
    summary: 'Sort an array in place',
    details: 'The order is that of sort in the exported locale. For the C locales, that program is not run.',
    operands: 'NAME',
    env: ['PATH'],
    run({ name }, shell, context) {
      const locale = collationOf(shell);
      const elements = shell.array(name);
      shell.set(name, locale ? sortInLocale(elements, locale, context) : sortByBytes(elements));
    },
  }),
  array_sort_numeric: inPlace('Sort an array in place by the number that each element starts with', sortByNumber),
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
