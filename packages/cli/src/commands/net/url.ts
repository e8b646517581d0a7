import { parseUrl, type UrlParts, urlDecode, urlParam, urlParseQuery } from '@shellac/net';
import { toBytes } from '@shellac/path';
import { urlEncode } from '@shellac/str';
import { word } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';

// Text may start with a dash.
const parsing = { strict: false };

const LABEL_WIDTH = 7;

/** An operand may hold bytes that are not UTF-8, which only the encoder of `str` takes. */
function encode(text: string): string {
  return urlEncode(toBytes(text));
}

function store(pairs: readonly [string, string][], name: string, shell: Shell | undefined): void {
  if (!shell) throw new Failure('-n acts on the calling shell, so only the bash function has it', 2);
  // Bash evaluates the subscripts of an indexed array, and the values of an integer one.
  if (shell.arrayKind(name) !== 'associative' || /[ir]/.test(shell.attributes(name))) {
    throw new RangeError(`ARRAY must be declared with -A, and without -i or -r, got ${JSON.stringify(name)}`);
  }
  // A key that comes from a variable is expanded once, whatever it holds.
  const steps = pairs
    .filter(([key]) => key !== '')
    .map(([key, value]) => `_shellac_key=${word(key)}; ${name}[$_shellac_key]=${word(value)}`);
  shell.run(['local _shellac_key', ...steps].join('; '));
}

function fieldsOf({ scheme, user, password, host, port, path, query, fragment }: UrlParts) {
  const rest =
    path.slice(1) + (query === undefined ? '' : `?${query}`) + (fragment === undefined ? '' : `#${fragment}`);
  return { proto: scheme && `${scheme}://`, user, pass: password, host, port, path: rest };
}

function labelled(parts: UrlParts): string {
  return Object.entries(fieldsOf(parts))
    .map(([label, value = '']) => `${label}:`.padEnd(LABEL_WIDTH) + value)
    .join('\n');
}

export default section(['net/url', 'net/query'], {
  url_encode: command({
    summary: 'Print TEXT percent-encoded, but for letters, digits and -_.~ of ASCII',
    operands: '[TEXT]',
    parsing,
    run: ({ text = '' }) => encode(text),
  }),
  url_decode: command({
    summary: 'Print TEXT with each %XX decoded, and a space for each +',
    details: 'Bytes that are not UTF-8 become U+FFFD.',
    operands: '[TEXT]',
    parsing,
    run: ({ text = '' }) => urlDecode(text),
  }),
  url_parse_query: command({
    summary: 'Print each pair of a query string, decoded, as KEY=VALUE',
    options: { array: ['-n ARRAY', 'Store the pairs in an associative array instead (the bash function only)'] },
    operands: 'QUERY',
    parsing,
    run({ query, array }, { shell }) {
      const pairs = urlParseQuery(query);
      if (array === undefined) return pairs;
      store(pairs, array, shell);
      return [];
    },
    format: (pair) => pair.join('='),
  }),
  url_get_param: command({
    summary: 'Print the first value of KEY in a query string, decoded',
    details: 'With none, the status is 1.',
    operands: 'QUERY KEY',
    parsing,
    run: ({ query, key }) => urlParam(query, key),
  }),
  url_build_query: command({
    summary: 'Print the pairs as a query string, percent-encoded',
    operands: 'PAIR...',
    usage: ['KEY=VALUE...'],
    parsing,
    statuses: { missing: 1 },
    run: ({ pair: pairs }) =>
      pairs
        .map((pair) => pair.split(/=(.*)/s, 2))
        .map(([key = '', value = '']) => `${encode(key)}=${encode(value)}`)
        .join('&'),
  }),
  net_parse_url: command({
    summary: 'Print the parts of URL, or one of them',
    details: 'Nothing is decoded. The path has no leading slash, and runs to the end of URL.',
    operands: 'URL [FIELD=proto|user|pass|host|port|path]',
    run: ({ url, field }) => (field === undefined ? parseUrl(url) : fieldsOf(parseUrl(url))[field]),
    format: (result) => (typeof result === 'object' ? labelled(result) : String(result)),
    otherwise: '',
  }),
});
