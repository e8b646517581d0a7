import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseUrl, urlBuildQuery, urlDecode, urlEncode, urlParam, urlParseQuery } from '../index.ts';

const texts = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
const queries = fc.string({
  unit: fc.constantFrom('%', '%C3', '%a9', '%FF', '%EF%BB%BF', '%F0%9F', '%26', '4', '+', '&', '=', 'é', '😀', '\n'),
});

test.skipIf(!installed('python3'))("encoding and parsing agree with Python's urllib", () => {
  const [plain, encoded] = [fc.sample(texts, 500), fc.sample(queries, 500)];
  const code = `
import json, sys, urllib.parse as u
plain, encoded = json.load(sys.stdin)
json.dump([[u.quote(t, safe='') for t in plain], [u.parse_qsl(q, keep_blank_values=True) for q in encoded]], sys.stdout)`;
  const { stdout } = run(['python3', '-c', code], { input: JSON.stringify([plain, encoded]) });
  expect([plain.map(urlEncode), encoded.map(urlParseQuery)]).toEqual(JSON.parse(stdout));
});

test('a query that is built parses back', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(texts, texts)), (pairs) => {
      expect(urlParseQuery(urlBuildQuery(pairs))).toEqual(pairs);
    }),
  );
  expect(urlBuildQuery(new Map([['on', false]]))).toBe('on=false');
  expect(urlParam('a=1', 'constructor')).toBeUndefined();
});

test('a lone surrogate has no encoding', () => {
  expect(() => urlEncode('a\ud800')).toThrow(RangeError);
});

test('long input is no trouble', () => {
  expect(urlDecode('%41'.repeat(1e6))).toHaveLength(1e6);
  expect(parseUrl('a'.repeat(1e6)).host).toHaveLength(1e6);
});

test('parseUrl finds the parts that URL does', () => {
  fc.assert(
    fc.property(
      fc.webUrl({ withQueryParameters: true, withFragments: true, authoritySettings: { withPort: true } }),
      (text) => {
        const { scheme, host, port, path, query, fragment } = parseUrl(text);
        const url = new URL(text);
        expect([`${scheme}:`, host, port]).toEqual([
          url.protocol,
          url.hostname,
          Number(url.port || (scheme === 'http' ? 80 : 443)),
        ]);
        const again = new URL(`http://h${path}?${query ?? ''}#${fragment ?? ''}`);
        expect([again.pathname, again.search, again.hash]).toEqual([url.pathname, url.search, url.hash]);
      },
    ),
  );
});

test.each([
  ['HTTP://H/%7e/../a?#', { scheme: 'HTTP', host: 'H', port: 80, path: '/%7e/../a', query: '', fragment: '' }],
  ['redis://:a:b@h', { scheme: 'redis', user: '', password: 'a:b', host: 'h', port: 6379, path: '' }],
  ['h?to=http://u@x:1', { host: 'h', path: '', query: 'to=http://u@x:1' }],
  ['constructor://h#a?b', { scheme: 'constructor', host: 'h', path: '', fragment: 'a?b' }],
  ['file:///etc/hosts', { scheme: 'file', host: '', path: '/etc/hosts' }],
])('parseUrl splits %j', (url, parts) => {
  expect(parseUrl(url)).toStrictEqual(parts);
});

test.each(['h:65536', 'h:', 'h:0x50', '2001:db8::1', '[::1', '[::1]80'])(
  '%j is refused, and the password not shown',
  (host) => {
    expect(() => parseUrl(`http://u:secret@${host}/`)).toThrow(/^Cannot parse a URL: (?!.*secret)/);
  },
);

test.each(['secret/x', 'secret?x', 'secret#x', '[secret/'])(
  'the password %j is not shown as a bad port',
  (password) => {
    expect(() => parseUrl(`mysql://u:${password}@db`)).toThrow(/^Cannot parse a URL: (?!.*secret).*percent-encode/);
  },
);
