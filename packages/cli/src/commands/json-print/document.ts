import { pretty, validate } from '@shellac/json-print';
import { action, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const DOCUMENT = 'JSON or NDJSON, in UTF-8, or in UTF-16 with a byte order mark.';

export default section({
  json_validate: action({
    summary: 'Check that the input is JSON',
    details: 'If it is not, the status is 1 and the message gives the line and the column.',
    stdin: DOCUMENT,
    changes: false,
    run: (_, { stdin }) => validate(stdin.bytes()),
  }),
  json_pretty: command({
    summary: 'Lay out JSON with one member or element a line',
    details: 'Only white space changes. Input that json_validate refuses fails in the same way, and prints nothing.',
    stdin: DOCUMENT,
    run(_, { stdin, json }) {
      const bytes = pretty(stdin.bytes());
      return json ? Buffer.from(bytes).toString() : bytes;
    },
    print: (output) => output,
  }),
});
