import { queryHttp } from '@shellac/net';
import { toBytes } from '@shellac/path';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { timeLimit } from '../../shapes/network.ts';
import { HEADER, HTTP_ENV, headerPairs, networkSection } from './conventions.ts';

/** The headers that curl sends with each kind of body. */
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const JSON_TEXT = { 'Content-Type': 'application/json', Accept: 'application/json' };

/** The text itself is sent, so that no number loses digits. The error quotes none of it, as it may hold a secret. */
function checkedJson(text: string): string {
  try {
    JSON.parse(text);
    return text;
  } catch {
    throw new SyntaxError('the TEXT of --json must be JSON');
  }
}

/** The body that the options make, with the headers that go with it. Repeats are joined as curl joins them. */
function payloadOf(data: readonly string[], json: readonly string[]): { body?: Uint8Array; headers: object } {
  if (data.length > 0 && json.length > 0) throw new Failure('--data and --json exclude each other', 'usage');
  if (json.length > 0) return { body: toBytes(checkedJson(json.join(''))), headers: JSON_TEXT };
  return data.length > 0 ? { body: toBytes(data.join('&')), headers: FORM } : { headers: {} };
}

export default networkSection(['net/query'], {
  net_query_http: command({
    summary: 'Make an HTTP request, and print the body of the response',
    details:
      'It follows redirects, but none from https to http, and gives up after 30 s. A status outside 2xx is status 1, with the start of the body on stderr. TEXT is sent as it is, even if it starts with @.',
    options: {
      method: ['-X|--request METHOD', 'Use this method, not GET, or POST for a body'],
      ...HEADER,
      data: ['--data TEXT...', 'Send TEXT, as a form unless a header gives its type; several are joined by &'],
      json: ['--json TEXT...', 'Send TEXT as JSON'],
    },
    operands: 'URL',
    parsing: { position: 'anywhere' },
    statuses: { invalid: 2 },
    changes: true,
    env: HTTP_ENV,
    async run({ url, method, header, data, json }, context) {
      const [{ body, headers }, given] = [payloadOf(data, json), headerPairs(header)];
      const usual = Object.entries(headers).filter(
        ([name]) => !given.some(([own]) => own.toLowerCase() === name.toLowerCase()),
      );
      const options = { ...timeLimit(context), method, headers: [...usual, ...given], body };
      const { json: _, bytes, ...response } = await queryHttp(url, options);
      return context.json ? response : bytes();
    },
    print: (body) => body as Uint8Array,
  }),
});
