import { randomElement, shuffle } from '@shellac/array';
import { command } from '../../command/declaration.ts';
import { inPlace, section } from './conventions.ts';

export default section(['array/random', 'array/sort'], {
  array_random_element: command({
    summary: 'Print one of the VALUEs at random',
    operands: 'VALUE...',
    // Loading the secure source would take longer than all the rest of the command.
    run: ({ value }) => randomElement(value, { random: Math.random }),
  }),
  array_shuffle: inPlace('Put the elements of an array in a random order', shuffle),
});
