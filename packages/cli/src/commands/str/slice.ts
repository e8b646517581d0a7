import { after, type Boundary, before, carve, cut, lines, substr } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { Failure, withStatus } from '../../command/failure.ts';
import { choice, integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { EACH_LINE_STDIN, eachLine, textInput } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const ALL_LINES = 'All of it, when there is no TEXT.';

/** Stdin is read to its end, so that under `pipefail` its writer does not fail, but only the wanted lines are held. */
function* someLines(words: string[], start: number, count: number, context: Context): Generator<string> {
  const input = textInput(words, context);
  if (!input) return yield* lines(words.join(' '), { start, count });
  let number = 0;
  for (const line of input.asText().lines()) if (++number >= start && number - start < count) yield line;
}

function boundary([ordinal = '', delimiter = '']: readonly string[]): Boundary {
  if (delimiter === '') throw new RangeError('DELIM must not be empty');
  if (ordinal === 'first' || ordinal === 'last') return { delimiter, nth: ordinal === 'first' ? 1 : ordinal };
  const digits = /^0*([1-9]\d*)(?:st|nd|rd|th)?$/.exec(ordinal)?.[1];
  if (digits) return { delimiter, nth: integer(digits, 'ORDINAL', { min: 1 }) };
  throw new RangeError(`ORDINAL must be first, last or a positive number such as 2nd, got ${JSON.stringify(ordinal)}`);
}

export default section(['text/substr', 'text/transform', 'text/carve'], {
  str_before: command({
    summary: 'Print what precedes the first DELIM in TEXT',
    details: 'With no DELIM in it, that is all of TEXT.',
    operands: 'TEXT DELIM',
    run: ({ text, delim }) => before(text, delim),
  }),
  str_after: command({
    summary: 'Print what follows the first DELIM in TEXT',
    details: 'With no DELIM in it, that is all of TEXT.',
    operands: 'TEXT DELIM',
    run: ({ text, delim }) => after(text, delim) ?? text,
  }),
  str_substr: command({
    summary: 'Print LENGTH characters of TEXT from START, which counts from 0',
    details: 'A negative START counts back from the end, and a negative LENGTH leaves that many off the end.',
    operands: 'TEXT START [LENGTH]',
    run: ({ text, start, length }) => substr(text, integer(start, 'START'), integer(length || undefined, 'LENGTH')),
  }),
  str_cut: command({
    summary: 'Print TEXT less COUNT characters from its start or its end',
    operands: 'TEXT COUNT [SIDE]',
    usage: ['TEXT COUNT [start|end]'],
    run: ({ text, count, side = 'start' }) =>
      cut(text, integer(count, 'COUNT', { min: 0 }), {
        from: withStatus(1, () => choice(side, 'the side', ['start', 'end'])),
      }),
  }),
  str_chop: command({
    summary: 'Print TEXT less its last character',
    aliases: ['chop'],
    options: { count: ['-n COUNT', 'Drop this many characters'] },
    operands: '[TEXT...]',
    stdin: EACH_LINE_STDIN,
    run({ text, count = '1' }, context) {
      const dropped = integer(count, 'COUNT', { min: 0 });
      return eachLine(text, context, (line) => cut(line, dropped, { from: 'end' }));
    },
  }),
  str_get_line: command({
    summary: 'Print line NUMBER of TEXT, counted from 1',
    details: 'Past the end, nothing is printed and the status is 0.',
    operands: 'NUMBER [TEXT...]',
    stdin: ALL_LINES,
    run: ({ number, text }, context) => [...someLines(text, integer(number, 'NUMBER', { min: 1 }), 1, context)][0],
    status: () => 0,
  }),
  str_get_lines: command({
    summary: 'Print up to COUNT lines of TEXT from line START, counted from 1',
    operands: 'START COUNT [TEXT...]',
    stdin: ALL_LINES,
    run: ({ start, count, text }, context) =>
      someLines(text, integer(start, 'START', { min: 1 }), integer(count, 'COUNT', { min: 0 }), context),
  }),
  str_carve: command({
    summary: 'Print what lies between two delimiters in each line of stdin',
    details:
      'An ORDINAL is first, last or a number such as 2nd. The second DELIM is counted in what follows the first. ' +
      'If one occurs too few times its last occurrence serves, and if it does not occur that end is not cut.',
    aliases: ['carve'],
    operands: '[WORD...]',
    usage: ['ORDINAL DELIM to ORDINAL DELIM'],
    stdin: 'The lines.',
    *run({ word: words }, { stdin }) {
      if (words.length !== 5 || words[2] !== 'to') {
        throw new Failure(`malformed expression ${JSON.stringify(words.join(' '))}`, 'usage');
      }
      const [from, to] = [boundary(words), boundary(words.slice(3))];
      for (const line of stdin.asText().lines()) yield carve(line, from, to);
    },
  }),
});
