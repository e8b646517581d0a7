import { padding, truncate } from '@shellac/str';
import { width as measure } from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { terminalWidth } from '../../shapes/terminal.ts';
import { WHOLE_STDIN, wholeText } from '../../shapes/text.ts';
import { section } from './conventions.ts';

export default section(['text/truncate', 'text/transform', 'text/padding'], {
  str_truncate: command({
    summary: 'Print at most MAX characters of TEXT, with no newline',
    aliases: ['text_truncate'],
    options: { ellipsis: ['-e', 'End a text that is cut with ..., which counts towards MAX'] },
    operands: 'MAX [TEXT...]',
    stdin: WHOLE_STDIN,
    run({ max, text, ellipsis }, context) {
      const maxLength = integer(max, 'MAX', { min: 0 });
      return truncate(wholeText(text, context), maxLength, { ellipsis: ellipsis ? '...' : '' });
    },
    print: (text) => text,
  }),
  str_abbreviate: command({
    summary: 'Print at most MAX characters of TEXT, ending in ELLIPSIS if it is cut',
    details: 'ELLIPSIS is ... by default, and counts towards MAX.',
    operands: 'TEXT MAX [ELLIPSIS]',
    run: ({ text, max, ellipsis = '...' }) => truncate(text, integer(max, 'MAX', { min: 0 }), { ellipsis }),
  }),
  str_padding: command({
    summary: 'Print LEFT and RIGHT at the ends of a line, with dots between them',
    aliases: ['text_padding'],
    options: { width: ['-w|--width WIDTH', 'In columns; by default, and at most, those of the terminal'] },
    operands: 'LEFT [RIGHT]',
    env: ['COLUMNS'],
    run({ left, right = '', width }, context) {
      const wanted = integer(width, 'WIDTH', { min: 0 }) ?? Infinity;
      return padding(left, right, { width: Math.min(wanted, terminalWidth(context)), measure });
    },
  }),
});
