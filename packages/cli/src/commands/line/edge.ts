import { first, firstField, head, type Lines, lastField, tail } from '@shellac/line';
import { type Command, command, type Description } from '../../command/declaration.ts';
import { linesOf } from '../../shapes/lines.ts';
import { EXACT, section, selected } from './conventions.ts';

interface Edge extends Pick<Description, 'summary' | 'details' | 'aliases' | 'legacy' | 'shadows' | 'shadowsIn'> {
  row(lines: Lines, count: number): Lines;
  column(lines: Lines): Lines;
  /** Finds the character in the first line. */
  character: RegExp;
}

function edge({ row, column, character, ...description }: Edge): Command {
  return command({
    ...EXACT,
    ...description,
    operands: '[MODE=char|col|column|row|line] [FILE]',
    async run({ mode, file }, context) {
      const lines = linesOf(file, context);
      if (mode === 'char') return character.exec((await first(lines)) ?? '')?.[0];
      return mode === 'col' || mode === 'column' ? column(lines) : selected(row(lines, 1), context);
    },
  });
}

const INCLUDES = ['line/first', 'line/last', 'text/first'];

export default section(INCLUDES, {
  line_first_of: edge({
    summary: 'Print the first line, the first field of every line, or the first character',
    legacy: '`line_first` or `line_field`',
    details: 'The character is that of the first line, less its spaces and tabs, and has no newline after it.',
    aliases: ['first', 'str_first'],
    row: head,
    column: firstField,
    character: /[^ \t]/u,
  }),
  line_last_of: edge({
    summary: 'Print the last line, the last field of every line, or a last character',
    legacy: '`line_last` or `line_field`',
    details: 'The character is that of the first line, less its spaces and tabs, and has no newline after it.',
    aliases: ['str_last'],
    shadows: 'last',
    shadowsIn: INCLUDES,
    row: tail,
    column: lastField,
    character: /[^ \t](?=[ \t]*$)/u,
  }),
});
