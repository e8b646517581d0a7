import { braceExpand, range } from '@shellac/array';
import { identifier } from '../../bash/shell.ts';
import { bashFunction, command, writtenInBash } from '../../command/declaration.ts';
import { bigInteger } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

const MAX_WORDS = 10_000_000;

/** Splits by the rules of POSIX for IFS, where the only blanks are the space, the tab and the newline. */
function fields(text: string, delimiters: string): string[] {
  const anyOf = (characters: string) =>
    `[${Array.from(characters, (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`).join('')}]`;
  const blank = anyOf(delimiters.replace(/[^ \t\n]/g, ''));
  const other = anyOf(delimiters.replace(/[ \t\n]/g, ''));
  const found = text
    .replace(new RegExp(`^${blank}+`, 'u'), '')
    .split(new RegExp(`${blank}*${other}${blank}*|${blank}+`, 'u'));
  return found.at(-1) === '' ? found.slice(0, -1) : found;
}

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
  array_split: bashFunction({
    summary: 'Replace an array with the fields of TEXT',
    details: 'It is split as bash splits a word when IFS is DELIMITERS. No field is expanded.',
    operands: 'NAME DELIMITERS TEXT',
    run: ({ name, delimiters, text }, shell) => shell.set(name, fields(text, delimiters)),
  }),
});
