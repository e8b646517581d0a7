import { deleteChars, sanitise, squeeze } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { byLine } from '../../shapes/text.ts';
import { section } from './conventions.ts';

const SET = 'SET is written as for tr: characters, ranges, classes such as [:digit:] and escapes such as \\t.';

export default section(['text/transform', 'text/sanitize', 'text/dos2unix'], {
  str_squeeze: command({
    summary: 'Print TEXT with one of each repeated character of SET',
    details: `${SET} By default it is the space.`,
    operands: 'TEXT [SET]',
    statuses: { invalid: 1 },
    run: ({ text, set }) => squeeze(text, set),
  }),
  str_delete: command({
    summary: 'Print TEXT without the characters of SET',
    details: SET,
    operands: 'TEXT SET',
    statuses: { invalid: 1 },
    run: ({ text, set }) => deleteChars(text, set),
  }),
  str_sanitise: byLine({
    summary: 'Print the bare word of a label such as "key":',
    aliases: ['str_sanitize'],
    map: sanitise,
  }),
});
