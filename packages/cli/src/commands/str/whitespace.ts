import { chomp, collapse, expandTabs, ltrim, rtrim, trim, trimAll } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { byLine, byWhole } from '../../shapes/text.ts';
import { section } from './conventions.ts';

export default section(['text/trim', 'text/collapse', 'text/transform'], {
  str_trim: byLine({
    summary: 'Print TEXT without whitespace at either end',
    aliases: ['trim', 'str_strip', 'trim_string'],
    shadows: 'strip',
    map: trim,
  }),
  str_ltrim: byLine({ summary: 'Print TEXT without whitespace at its start', aliases: ['ltrim'], map: ltrim }),
  str_rtrim: byLine({ summary: 'Print TEXT without whitespace at its end', aliases: ['rtrim'], map: rtrim }),
  str_trim_all: byWhole({
    summary: 'Print the words of TEXT on one line, a space apart',
    aliases: ['str_ntrim', 'ntrim', 'trim_all'],
    map: trimAll,
  }),
  str_collapse: byWhole({ summary: 'Print TEXT with one space for each run of whitespace', map: collapse }),
  str_chomp: byWhole({
    summary: 'Print TEXT less one final newline',
    details: 'The output then ends in a newline, like any other.',
    aliases: ['chomp'],
    map: chomp,
  }),
  str_expand_tabs: command({
    summary: 'Print TEXT with spaces for tabs, which stop every SIZE characters',
    details: 'SIZE is 8 by default.',
    operands: 'TEXT [SIZE]',
    run: ({ text, size }) => expandTabs(text, { tabSize: integer(size, 'SIZE', { min: 1 }) }),
  }),
});
