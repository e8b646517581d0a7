import { count, join, longest } from '@shellac/line';
import { exists } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { LINES_STDIN, linesOf } from '../../shapes/lines.ts';
import { linePicker, section } from './conventions.ts';

export default section(['line/line', 'line/longest'], {
  line_count: command({
    summary: 'Print the number of lines in a file or a text',
    details:
      'Without a flag, an argument that names something that exists is a FILE. An unterminated last line counts.',
    options: { kind: [{ '--file': 'file', '--text': 'text' }, 'Say which the argument is'] },
    operands: '[FILE|TEXT]',
    stdin: LINES_STDIN,
    run({ file: word, kind }, context) {
      if (word === undefined && kind === 'text') throw new Failure('missing argument TEXT', 'missing');
      const isText = word !== undefined && (kind ? kind === 'text' : word !== '-' && !exists(word));
      return count(isText ? word : linesOf(word, context));
    },
  }),
  line_longest: linePicker({
    summary: 'Print the line with the most code points',
    details: 'The earliest wins a tie. For empty input it prints an empty line.',
    aliases: ['longest'],
    pick: longest,
    none: '\n',
  }),
  line_join: command({
    summary: 'Print all lines as one, with SEPARATOR between them, by default a comma',
    operands: '[SEPARATOR [FILE]]',
    stdin: LINES_STDIN,
    async run({ separator = ',', file }, context) {
      const lines = linesOf(file, context);
      if (context.json) return join(lines, separator);
      // The result is not held: it is printed as it comes, and only its newline is left.
      let before = '';
      for await (const line of lines) {
        context.stdout.queue(before + line);
        before = separator;
      }
      return '';
    },
  }),
});
