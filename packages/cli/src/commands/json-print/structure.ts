import * as json from '@shellac/json-print';
import type { Command } from '../../command/declaration.ts';
import { bytewise } from '../../shapes/stream.ts';
import { COMMA, filter, fragment, section, unicode } from './conventions.ts';

function opening(summary: string, open: (name: string) => string): Command {
  return fragment({ summary, operands: '[NAME...]', build: ({ name }) => open(unicode(name)) });
}

function closing(summary: string, close: (options: json.Comma) => string): Command {
  return fragment({ summary, options: COMMA, parsing: { ignoreSurplus: true }, build: close });
}

function appending(summary: string, append: (name: string, options: json.AppendOptions) => string): Command {
  return fragment({
    summary,
    options: { noBracket: ['-n|--no-bracket', 'Leave out the closing bracket'] },
    operands: '[NAME...]',
    build: ({ name, noBracket }) => append(unicode(name), { closePrevious: !noBracket }),
  });
}

export default section({
  json_open: fragment({ summary: 'Begin a document', build: json.open }),
  json_close: fragment({ summary: 'End a document and its line', build: json.close }),
  json_comma: fragment({ summary: 'Print a comma', build: json.comma }),
  json_open_obj: opening('Begin an object, as the value of NAME if there is one', json.openObj),
  json_close_obj: closing('End an object', json.closeObj),
  json_append_obj: appending('End an object and begin the next', json.appendObj),
  json_open_arr: opening('Begin an array, as the value of NAME if there is one', json.openArr),
  json_close_arr: closing('End an array', json.closeArr),
  json_append_arr: appending('End an array and begin the next', json.appendArr),
  json_decomma: filter({
    summary: 'Remove each comma that comes before a closing bracket or the end',
    stdin: 'JSON, or a fragment of it.',
    *transform(chunks) {
      for (const text of json.decommaChunks(bytewise(chunks))) yield Buffer.from(text, 'latin1');
    },
  }),
});
