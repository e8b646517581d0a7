import { c2n, chunk, count, csvWrap, n2c, n2s, split } from '@shellac/str';
import { bashFunction, type Command, command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { mapChunks, streaming } from '../../shapes/stream.ts';
import { section } from './conventions.ts';

const FILE_OR_STDIN = {
  operands: '[FILE]',
  stdin: 'All of it, when FILE is left out or is -.',
  opensNothing: false,
} as const;

const MAX_COMMAS = 1_000_000;

function withoutOuterBlanks(field: string): string {
  return /[^ \t](?:.*[^ \t])?/s.exec(field)?.[0] ?? '';
}

function joiner(summary: string, alias: string, join: (text: string) => string): Command {
  return streaming({
    summary,
    aliases: [alias],
    ...FILE_OR_STDIN,
    *run({ file }, context) {
      // A newline that ends a chunk is left out as if it were the last, and is put back if another chunk comes.
      let held = '';
      yield* mapChunks(context.open(file).asText(), (text) => {
        const lines = held + text;
        held = text.endsWith('\n') ? '\n' : '';
        return join(held ? lines : `${lines}\n`);
      });
      return '\n';
    },
  });
}

export default section(['text/split', 'text/transform', 'text/style', 'text/csvwrap'], {
  str_split: bashFunction({
    summary: 'Put the words of TEXT, or its fields between DELIMs, in the array STR_SPLIT',
    options: { delimiter: ['-d|--delimiter DELIM', 'Split at this literal text, and trim blanks from each field'] },
    operands: 'TEXT...',
    run: ({ text, delimiter }, shell) =>
      shell.set('STR_SPLIT', split(text.join(' '), delimiter).map(withoutOuterBlanks)),
  }),
  str_fields: command({
    summary: 'Print the fields of TEXT, or those numbered from 1, one a line',
    details: 'DELIM is literal, except that one space stands for any run of whitespace.',
    shadows: 'split',
    operands: 'TEXT DELIM [NUMBER...]',
    run({ text, delim, number }) {
      const fields = split(text, delim === ' ' ? undefined : delim);
      return number.length === 0 ? fields : number.map((word) => fields[integer(word, 'NUMBER', { min: 1 }) - 1] ?? '');
    },
  }),
  str_chunk: command({
    summary: 'Print TEXT in pieces of SIZE characters, one a line',
    operands: 'TEXT SIZE',
    run: ({ text, size }) => chunk(text, integer(size, 'SIZE', { min: 1 })),
  }),
  str_c2n: streaming({
    summary: 'Print FILE with a newline for each comma',
    legacy: '`str_fields`',
    aliases: ['text_c2n'],
    ...FILE_OR_STDIN,
    *run({ file }, context) {
      let ended = true;
      yield* mapChunks(context.open(file).decoded(), (text) => {
        ended = text.endsWith('\n');
        return c2n(text);
      });
      return ended ? '' : '\n';
    },
  }),
  str_n2c: { ...joiner('Print the lines of FILE joined by commas', 'text_n2c', n2c), legacy: '`line_join`' },
  str_n2s: { ...joiner('Print the lines of FILE joined by spaces', 'text_n2s', n2s), legacy: '`line_join`' },
  str_csvwrap: streaming({
    summary: 'Copy stdin with a backslash and a newline after every COUNT commas',
    details: 'COUNT is 8 by default. Commas are counted across lines.',
    aliases: ['csvwrap'],
    operands: '[COUNT]',
    stdin: 'All of it.',
    *run(args, { stdin }) {
      const perLine = integer(args.count ?? '8', 'COUNT', { min: 1, max: MAX_COMMAS });
      let commas = 0;
      yield* mapChunks(stdin.asText({ keepMark: true, keepCr: true }), (text) => {
        // The commas that earlier chunks left on the line are put in front, to be counted, and taken off again.
        const earlier = commas % perLine;
        commas = earlier + count(text, ',');
        return commas < perLine ? text : csvWrap(','.repeat(earlier) + text, { perLine }).slice(earlier);
      });
      return '';
    },
  }),
});
