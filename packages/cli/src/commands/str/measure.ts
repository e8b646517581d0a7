import { toBytes } from '@shellac/path';
import { count, len, removeSuffix, wordCount } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { EACH_LINE_STDIN, TEXT_OR_FILE, textInput } from '../../shapes/text.ts';
import { section } from './conventions.ts';

export default section(['text/len'], {
  str_len: command({
    ...TEXT_OR_FILE,
    summary: 'Print the number of characters in TEXT, or each line of FILE after its own',
    aliases: ['strlen', 'len'],
    options: { bytes: ['-b|--bytes', 'Count bytes, and take no operand for a file'] },
    stdin: `${EACH_LINE_STDIN} A terminal is not read, and gives 0.`,
    *run({ text, bytes, verbatim }, context) {
      const measure = (each: string): number => (bytes ? toBytes(each).length : len(each));
      const input =
        text.length === 0 && context.stdin.isTTY ? undefined : textInput(text, context, !bytes && !verbatim);
      if (!input) {
        yield measure(text.join(' '));
        return;
      }
      for (const line of (bytes ? input : input.asText()).lines()) {
        yield { length: measure(bytes ? line : removeSuffix(line, '\r')), line };
      }
    },
    format: (item) => (typeof item === 'number' ? `${item}` : `${item.length} ${item.line}`),
  }),
  str_count: command({
    summary: 'Print how often the literal SUBSTRING occurs in TEXT, without overlap',
    operands: 'TEXT SUBSTRING',
    run: ({ text, substring }) => count(text, substring),
  }),
  str_word_count: command({
    summary: 'Print the number of words in TEXT',
    operands: '[TEXT...]',
    stdin: 'All of it, when there is no TEXT.',
    run({ text }, context) {
      let words = 0;
      for (const block of textInput(text, context)?.decoded().blocks() ?? text) words += wordCount(block);
      return words;
    },
  }),
});
