import { braceExpand, range } from '@shellac/array';
import { identifier } from '../../bash/shell.ts';
import { bashFunction, command, writtenInBash } from '../../command/declaration.ts';
import { bigInteger } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

const MAX_WORDS = 10_000_000;

export default section(['array/fill', 'array/join'], {
  array_range: bashFunction({
    summary: 'Replace an array with the integers from START to END, both included',
    details: 'STEP is 1 by default, and is negative to count down.',
    operands: 'NAME START END [STEP]',
    run({ name, start, end, step = '1' }, shell) {
      const target = identifier(name);
      const integers = range(bigInteger(start, 'START'), bigInteger(end, 'END'), { step: bigInteger(step, 'STEP') });
      shell.set(target, integers.map(String));
    },
  }),
  array_brace_expand: command({
    summary: 'Print the words that brace expansion makes of each PATTERN',
    details: 'Nothing else is expanded or run, so PATTERN may be data.',
    operands: 'PATTERN...',
    run({ pattern: patterns }) {
      let count = 0;
      return patterns.flatMap((pattern) => {
        const words = braceExpand(pattern);
        count += words.length;
        if (count > MAX_WORDS) throw new RangeError(`the patterns must make at most ${MAX_WORDS} words in all`);
        return words;
      });
    },
  }),
  array_fill: writtenInBash({ summary: 'Replace an array with COUNT copies of VALUE', operands: 'NAME VALUE COUNT' }),
  array_pad: writtenInBash({
    summary: 'Add copies of VALUE to an array until it has LENGTH elements',
    operands: 'NAME LENGTH VALUE',
  }),
  array_split: writtenInBash({
    summary: 'Replace an array with the fields of TEXT',
    details: 'It is split as bash splits a word when IFS is DELIMITERS. No field is expanded.',
    operands: 'NAME DELIMITERS TEXT',
  }),
});
