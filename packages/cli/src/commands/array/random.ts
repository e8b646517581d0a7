import { randomElement, shuffle } from '@shellac/array';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { inPlace, section } from './conventions.ts';

export default section(['array/random', 'array/sort', 'utils/choose'], {
  array_random_element: command({
    summary: 'Print one of the VALUEs at random',
    aliases: ['choose'],
    operands: '[VALUE...]',
    usage: ['VALUE...'],
    run({ value: values }) {
      if (values.length === 0) throw new Failure('missing argument VALUE, so there are no elements', 'missing');
      // Loading the secure source would take longer than all the rest of the command.
      return randomElement(values, { random: Math.random });
    },
  }),
  array_shuffle: inPlace('Put the elements of an array in a random order', shuffle),
});
