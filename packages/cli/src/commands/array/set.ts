import { dedup, diff, intersect, union } from '@shellac/array';
import { bashFunction, type Command, command } from '../../command/declaration.ts';
import { inPlace, printLines, section } from './conventions.ts';

function ofTwoArrays(summary: string, combine: (a: string[], b: string[]) => string[]): Command {
  return bashFunction({
    summary,
    operands: 'NAME_A NAME_B',
    run: ({ nameA, nameB }, shell, context) => printLines(combine(shell.array(nameA), shell.array(nameB)), context),
  });
}

export default section(['array/dedupe', 'array/set'], {
  array_dedup: command({
    summary: 'Print the first occurrence of each VALUE',
    aliases: ['array_dedupe'],
    operands: '[VALUE...]',
    run: ({ value }) => dedup(value),
  }),
  array_unique: inPlace('Keep only the first occurrence of each element of an array', dedup),
  array_diff: ofTwoArrays('Print the elements of one array that are not in another', diff),
  array_intersect: ofTwoArrays('Print the elements of one array that are also in another', intersect),
  array_union: ofTwoArrays('Print the elements of two arrays, each value once', union),
});
