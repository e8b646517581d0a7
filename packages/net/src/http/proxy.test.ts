import dns from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { closedPort, installed, isNode, listen, scratch, serveHttp, start, tlsIdentity } from '@shellac/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { download, queryHttpCode, queryIp } from '../index.ts';

const [DIRECT, PROXIED] = [200, 203];

afterEach(() => vi.restoreAllMocks());

function setVariables(env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return env;
}

describe('the choice of a proxy', () => {
  /** One server plays both parts, since only a proxy is told the whole URL. Every name leads to it. */
  async function choices(host, variables) {
    const origin = await serveHttp(({ url }, response) => response.writeHead(url === '/' ? DIRECT : PROXIED).end());
    const { port } = new URL(origin);
    const fill = ([name, value]) => [name, value.replace('PROXY', `127.0.0.1:${port}`)];
    const env = setVariables(Object.fromEntries(Object.entries(variables).map(fill)));
    vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => done(null, [{ address: '127.0.0.1' }]));
    const url = `http://${host}:${port}/`;
    const ours = await queryHttpCode(url);
    if (!installed('curl')) return [ours, ours];
    const curl = ['curl', '-qsw', '%{http_code}', '--resolve', `*:${port}:127.0.0.1`, url];
    return [ours, Number((await start(curl, { env }).done).stdout)];
  }

  test.each([
    [{ http_proxy: 'http://PROXY/' }, PROXIED],
    [{ http_proxy: 'PROXY' }, PROXIED],
    [{ http_proxy: 'HTTP://PROXY', all_proxy: 'socks5://PROXY' }, PROXIED],
    [{ http_proxy: '', all_proxy: 'PROXY' }, PROXIED],
    [{ ALL_PROXY: 'PROXY' }, PROXIED],
    [{ HTTP_PROXY: 'PROXY' }, DIRECT],
    [{ https_proxy: 'PROXY' }, DIRECT],
    [{ all_proxy: 'socks5://PROXY', NO_PROXY: '*' }, DIRECT],
    [{ http_proxy: 'PROXY', no_proxy: 'other', NO_PROXY: '*' }, PROXIED],
  ])('with %j is that of curl', async (variables, expected) => {
    expect(await choices('127.0.0.1', variables)).toEqual([expected, expected]);
  });

  test.each([
    ['a.corp.test', 'corp.test', DIRECT],
    ['corp.test', 'other, .CORP.test', DIRECT],
    ['a.corp.test', ',corp.test.,', DIRECT],
    ['acorp.test', 'corp.test', PROXIED],
    ['a.corp.test', 'other,*', PROXIED],
    ['a.corp.test', '127.0.0.1', PROXIED],
    ['127.0.0.1', 'localhost,127.0.0.1', DIRECT],
    ['127.0.0.1', '10.0.0.0/8,127.0.0.9/28', DIRECT],
    ['127.0.0.1', '127.0.0.2/31,0.1,::/1', PROXIED],
    ['[::1]', '::2,127.0.0.0/8', PROXIED],
  ])('for %s with no_proxy=%s is that of curl', async (host, no_proxy, expected) => {
    expect(await choices(host, { http_proxy: 'PROXY', no_proxy })).toEqual([expected, expected]);
  });

  test.each(['0:0::1', '::/64'])('no_proxy=%s exempts ::1', async (no_proxy) => {
    setVariables({ http_proxy: 'socks5://127.0.0.1', no_proxy });
    await expect(queryHttpCode(`http://[::1]:${await closedPort()}`)).rejects.toThrow(/: connect E/);
  });
});

test('it is chosen again after a redirect, and its password goes to it alone', async () => {
  const seen = [];
  const note = ({ url, headers }) => seen.push([url, headers.host, headers['proxy-authorization']]);
  const origin = await serveHttp((request, response) => {
    note(request);
    response.writeHead(302, { location: 'http://far.test/last' }).end();
  });
  const proxy = await serveHttp((request, response) => {
    response.writeHead(note(request) === 1 ? 302 : 200, { location: `${origin}/near` }).end();
  });
  setVariables({ http_proxy: proxy.replace('//', '//corp\\al:p%40ss%@'), no_proxy: '127.0.0.1' });
  await download('http://u:pw@far.test:8080/first?a#b', { dir: scratch() });
  const basic = `Basic ${btoa('corp\\al:p@ss%')}`;
  expect(seen).toEqual([
    ['http://far.test:8080/first?a', 'far.test:8080', basic],
    ['/near', new URL(origin).host, undefined],
    ['http://far.test/last', 'far.test', basic],
  ]);
});

test.each([
  ['socks5h://u:s3cret@127.0.0.1:PORT', 'the proxy in all_proxy must be an http or https one, got "socks5h"'],
  ['http://u:s3cret/@127.0.0.1:PORT', 'all_proxy must be [SCHEME://]'],
  ['http://', 'all_proxy must be [SCHEME://]'],
  ['u:s3cret@127.0.0.1:PORT', 'the proxy in all_proxy failed: connect ECONNREFUSED'],
])('%s is an error, and never a direct connection', async (value, message) => {
  const handle = vi.fn();
  const url = await serveHttp(handle);
  vi.stubEnv('all_proxy', value.replace('PORT', await closedPort()));
  const error = await queryIp({ url }).catch((reason) => reason);
  expect(error.message).toContain(message);
  expect([error.message.includes('s3cret'), handle.mock.calls]).toEqual([false, []]);
});

describe.skipIf(!installed('openssl')).each(['http', 'https'])('through an %s proxy, https', (scheme) => {
  async function setUp() {
    const { folder, ...identity } = tlsIdentity({ names: ['far.test'] });
    const seen = [];
    const site = https.createServer(identity, ({ url, headers, socket }, response) => {
      seen.push([url, socket.servername, headers['proxy-authorization']]);
      response.end('192.0.2.7');
    });
    const port = await listen(site);
    const proxy = (scheme === 'https' ? https.createServer(identity) : http.createServer()).on(
      'connect',
      ({ url, headers }, socket) => {
        seen.push([url, headers.authorization]);
        socket.on('error', () => {});
        if (headers['proxy-authorization'] !== `Basic ${btoa('al:pw')}`) return socket.end('HTTP/1.1 407 Who\r\n\r\n');
        socket.write('HTTP/1.0 200 Connection established\r\nContent-Length: 9\r\n\r\n');
        socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
      },
    );
    const env = { HTTPS_PROXY: `${scheme}://al:pw@127.0.0.1:${await listen(proxy)}`, SSL_CERT_FILE: `${folder}/cert` };
    return { seen, env: setVariables(env) };
  }

  test('goes in a tunnel, and the proxy looks up the name', async () => {
    const { seen } = await setUp();
    expect(await queryIp({ url: 'https://u:p@far.test/ip' })).toBe('192.0.2.7');
    expect(seen).toEqual([
      ['far.test:443', undefined],
      ['/ip', 'far.test', undefined],
    ]);
  });

  test("is judged by the server's name, not the proxy's", async () => {
    await setUp();
    for (const host of ['other.test', '192.0.2.1', '[2001:db8::1]']) {
      await expect(queryHttpCode(`https://${host}`)).rejects.toMatchObject({ code: 'ERR_TLS_CERT_ALTNAME_INVALID' });
    }
  });

  test('has no status if the tunnel is refused', async () => {
    const { env } = await setUp();
    vi.stubEnv('https_proxy', env.HTTPS_PROXY.replace('pw', 'wrong'));
    await expect(queryHttpCode('https://far.test')).rejects.toThrow(/proxy in https_proxy failed: .* got 407$/);
  });

  test('names a variable that holds no authority', async () => {
    await setUp();
    vi.stubEnv('SSL_CERT_FILE', '/no/such');
    await expect(queryHttpCode('https://far.test')).rejects.toThrow('no certificate could be read from SSL_CERT_FILE');
  });

  test.skipIf(!isNode)('is reached by a bash function, with variables that are not exported', async () => {
    const { env } = await setUp();
    const code = `eval "$(shellac init bash)"; str_len '' >/dev/null; https_proxy=${env.HTTPS_PROXY}
      CURL_CA_BUNDLE=${env.SSL_CERT_FILE} net_query_http_code https://far.test`;
    expect(await start(['bash', '--norc', '-c', code]).done).toEqual({ status: 0, stdout: '200', stderr: '' });
  });
});
