import { toBytes } from '@shellac/path';
import { escape as escapeWord, quote, shellQuote, trimQuotes, unquote } from '@shellac/str';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { refuseSurplus } from '../../command/operand.ts';
import { streaming } from '../../shapes/stream.ts';
import { byLine } from '../../shapes/text.ts';
import { expandBackslashes } from './backslash.ts';
import { section } from './conventions.ts';

function jsonPair([key, value, surplus]: readonly string[]): string {
  if (value === undefined) throw new Failure(`missing argument ${key === undefined ? 'KEY' : 'VALUE'}`, 'missing');
  refuseSurplus(surplus);
  return `{${JSON.stringify(key)}: ${JSON.stringify(value)}}`;
}

export default section(['text/quote', 'text/encode', 'text/puts'], {
  str_quote: byLine({
    summary: 'Print TEXT in quotes or brackets, with nothing escaped',
    usage: ['[STYLE] [TEXT...]'],
    options: {
      style: [
        {
          '-d|--double': 'double',
          '-s|--single': 'single',
          '-b|--backticks|--graves': 'backticks',
          '-P|--parens': 'parens',
          '-C|--braces': 'braces',
          '-S|--brackets': 'brackets',
          '-A|--chevrons': 'chevrons',
        },
        'The STYLE, double quotes by default',
      ],
    },
    pinsCr: true,
    map: (text, { style }) => quote(text, { style }),
  }),
  str_unquote: byLine({ summary: 'Print TEXT without any quote or backtick', map: unquote }),
  str_trim_quotes: byLine({
    summary: 'Print TEXT without any single or double quote',
    aliases: ['trim_quotes'],
    map: trimQuotes,
  }),
  str_escape: byLine({
    summary: 'Print TEXT as one word for bash, as printf %q does',
    form: 'bytes',
    map: (text) => escapeWord(text.isWellFormed() ? text : toBytes(text)),
  }),
  str_shell_quote: command({
    summary: 'Print each WORD quoted for any POSIX shell',
    operands: 'WORD...',
    run: ({ word }) => shellQuote(word),
  }),
  str_puts: streaming({
    summary: 'Print TEXT, as an echo that is the same everywhere',
    legacy: "`printf '%s\\n'`",
    aliases: ['puts'],
    options: {
      bare: ['-n|--end', 'Leave off the newline'],
      escapes: [{ '-e': true, '-E': false }, 'Expand backslash escapes as printf %b does, or do not (the default)'],
      both: [{ '-ne|-en': 'expand', '-nE|-En': 'keep' }, 'Two of those together'],
      pair: ['-j', 'Print {"KEY": "VALUE"} as JSON'],
    },
    operands: '[TEXT...]',
    usage: ['[-n|--end] [-e|-E] [TEXT...]', '-j KEY VALUE'],
    *run({ text: words, bare, escapes, both, pair }) {
      const source = pair ? jsonPair(words) : words.join(' ');
      const expands = !pair && (escapes || both === 'expand');
      const { text, stopped } = expands ? expandBackslashes(source) : { text: source, stopped: false };
      yield toBytes(text);
      return bare || both || stopped ? '' : '\n';
    },
  }),
});
