import { escapeStr, fromDkvp, sanitise, typeOf } from '@shellac/json-print';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { filter, fragment, section } from './conventions.ts';

const shellWord = (text: string): string => `"${text.replace(/["\\$`]/g, '\\$&')}"`;

export default section({
  json_escape_str: filter({
    summary: 'Print the input as the inside of a JSON string',
    details: 'It is for JSON that is written by hand: the other commands escape for themselves.',
    stdin: 'The text, a final newline included.',
    *transform(chunks) {
      const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
      for (const chunk of chunks) yield Buffer.from(escapeStr(decoder.write(chunk)));
      yield Buffer.from(decoder.end());
    },
  }),
  json_sanitise: fragment({
    summary: 'Print TEXT without the blanks and quotes round it, or a final : or =',
    aliases: ['json_sanitize'],
    operands: '[TEXT]',
    stdin: 'Its first line, when there is no TEXT.',
    build: ({ text }, { stdin }) => sanitise(text ?? stdin.firstRecord() ?? ''),
  }),
  json_gettype: command({
    summary: 'Print the type of VALUE: int, float, bool or string',
    legacy: '`detect_type`',
    operands: '[VALUE...]',
    run: ({ value }) => typeOf(value.join(' ')),
  }),
  json_from_dkvp: command({
    summary: 'Split TEXT at its first : or = into two quoted shell words',
    legacy: '`str_before` and `str_after`',
    details: 'To pass them on: eval "json_str $(json_from_dkvp "$line")".',
    operands: 'TEXT...',
    statuses: { missing: 1 },
    run({ text: words }) {
      const text = words.join(' ');
      const pair = fromDkvp(text);
      if (!pair) throw new Failure(`TEXT must have the delimiter : or =, got ${JSON.stringify(text)}`);
      return pair;
    },
    print: ({ key, value }) => `${shellWord(key)} ${shellWord(value)}`,
  }),
});
