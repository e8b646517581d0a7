import { toBytes } from '@shellac/path';
import { stripAnsi, stripAnsiChunks, width } from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { inOwnEncoding } from '../../io/encoding.ts';
import { bytewise, streaming } from '../../shapes/stream.ts';
import { section } from './conventions.ts';

export default section(['text/style'], {
  text_strip_ansi: streaming({
    summary: 'Print TEXT without its escape sequences',
    aliases: ['str_strip_ansi'],
    operands: '[TEXT...]',
    stdin: 'Copied exactly but for the sequences, when there is no TEXT. UTF-16 with a mark stays UTF-16.',
    opensNothing: true,
    *run({ text }, { stdin }) {
      if (text.length > 0) {
        yield toBytes(stripAnsi(text.join(' ')));
        return '\n';
      }
      yield* inOwnEncoding(stdin.chunks(), stdin.name, function* (chunks) {
        for (const piece of stripAnsiChunks(bytewise(chunks))) yield Buffer.from(piece, 'latin1');
      });
      return '';
    },
  }),
  text_width: command({
    summary: 'Print the columns that the widest line of TEXT takes on a terminal',
    operands: '[TEXT...]',
    stdin: 'The text, when there is no TEXT.',
    opensNothing: true,
    run({ text }, { stdin }) {
      let widest = 0;
      for (const block of text.length > 0 ? [text.join(' ')] : stdin.asText().blocks()) {
        widest = Math.max(widest, width(block));
      }
      return widest;
    },
  }),
});
