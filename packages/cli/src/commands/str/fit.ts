import { truncate } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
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
});
