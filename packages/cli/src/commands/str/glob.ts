import { matchGlob, replaceGlob, stripAll, stripEnd, stripFirst, stripStart } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const options = { shortest: ['--shortest', 'Remove the shortest match, not the longest'] } as const;

export default section([], {
  str_match_glob: command({
    summary: 'Test whether GLOB matches the whole of TEXT',
    operands: '[TEXT] GLOB',
    stdin: WHOLE_STDIN,
    run: ({ text, glob }, context) => matchGlob(wholeText(text, context), glob),
  }),
  str_strip_all: command({
    summary: 'Print TEXT without any match of GLOB',
    aliases: ['strip_all'],
    operands: 'TEXT GLOB',
    run: ({ text, glob }) => stripAll(text, glob),
  }),
  str_strip_first: command({
    summary: 'Print TEXT without the first match of GLOB',
    operands: 'TEXT GLOB',
    run: ({ text, glob }) => stripFirst(text, glob),
  }),
  str_strip_start: command({
    summary: 'Print TEXT without the start that GLOB matches',
    aliases: ['lstrip'],
    options,
    operands: 'TEXT GLOB',
    run: ({ text, glob, shortest }) => stripStart(text, glob, { shortest }),
  }),
  str_strip_end: command({
    summary: 'Print TEXT without the end that GLOB matches',
    aliases: ['rstrip'],
    options,
    operands: 'TEXT GLOB',
    run: ({ text, glob, shortest }) => stripEnd(text, glob, { shortest }),
  }),
  str_replace_glob: command({
    summary: 'Print TEXT with REPLACEMENT for each match of GLOB',
    details: 'REPLACEMENT is literal, & included.',
    options: {
      at: [
        { '--first': 'first', '--start': 'start', '--end': 'end' },
        'Replace only the first match, or the one at the start or the end',
      ],
    },
    operands: 'TEXT GLOB REPLACEMENT',
    run: ({ text, glob, replacement, at }) => replaceGlob(text, glob, replacement, { at }),
  }),
});
