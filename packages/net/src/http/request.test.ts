import { createServer as createTlsServer } from 'node:https';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { addSecret } from '@shellac/core/internal';
import { installed, listen, serveHttp, startScript, tlsIdentity } from '@shellac/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HttpError, queryHttp } from '../index.ts';
import { flood } from './replies.fixture.ts';

/** Answers with what it was sent, or redirects `/STATUS?LOCATION`. */
async function echo(request, response) {
  const { method, url, headers } = request;
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const [, status, location] = /^\/(\d+)\?(.*)/.exec(url) ?? [];
  if (status) response.writeHead(Number(status), { location }).end();
  else response.end(JSON.stringify({ method, headers, body: String(Buffer.concat(chunks)) }));
}

const answering = (status, headers, body) => serveHttp((_, response) => response.writeHead(status, headers).end(body));
const replying = async (bytes) =>
  `http://127.0.0.1:${await listen(createServer((socket) => socket.once('data', () => socket.end(bytes, 'latin1'))))}`;
const failure = (url, options) => queryHttp(url, options).then(expect.unreachable, (error) => error);

test('gives the status, the headers and the body', async () => {
  const origin = await replying(
    'HTTP/1.1 201 X\r\nX-A: 1\r\nx-a: 2\r\nX-B:\r\nSet-Cookie: a=1\r\nSet-Cookie: b=2\r\n\r\n{"id":7}',
  );
  const { json, bytes, ...response } = await queryHttp(`${origin.replace('//', '//u:p@')}/a?b`);
  const headers = { 'x-a': '1, 2', 'x-b': '', 'set-cookie': 'a=1\nb=2' };
  expect(response).toEqual({ status: 201, url: `${origin}/a?b`, headers, text: '{"id":7}' });
  expect([json(), bytes().length]).toEqual([{ id: 7 }, 8]);
});

test.each([
  [{}, 'GET', undefined, ''],
  [{ json: { a: 'é' } }, 'POST', 'application/json', '{"a":"é"}'],
  [{ json: null, method: 'patch' }, 'PATCH', 'application/json', 'null'],
  [{ body: '' }, 'POST', 'text/plain; charset=utf-8', ''],
  [{ body: new URLSearchParams({ a: 'b c' }) }, 'POST', 'application/x-www-form-urlencoded', 'a=b+c'],
  [{ body: Buffer.from('<a/>'), headers: new Headers({ 'content-TYPE': 'text/xml' }) }, 'POST', 'text/xml', '<a/>'],
  [{ method: 'PUT' }, 'PUT', undefined, ''],
])('sends %j', async (options, method, type, body) => {
  const seen = (await queryHttp(await serveHttp(echo), options)).json();
  expect([seen.method, seen.headers['content-type'], seen.body]).toEqual([method, type, body]);
  expect(seen.headers['content-length']).toBe(method === 'GET' ? undefined : String(Buffer.byteLength(body)));
});

test('sends a body that is larger than any buffer', async () => {
  const body = 'x'.repeat(2 ** 23);
  expect((await queryHttp(await serveHttp(echo), { body })).json().body.length).toBe(body.length);
});

test("the caller's headers replace the usual ones", async () => {
  const headers = { host: 'app.test', 'user-agent': 'mine', Authorization: 'Bearer abc\n', 'X-None': undefined };
  const seen = (await queryHttp((await serveHttp(echo)).replace('//', '//u:p@'), { headers })).json().headers;
  expect(seen).toMatchObject({ host: 'app.test', 'user-agent': 'mine', authorization: 'Bearer abc' });
  expect(seen).not.toHaveProperty('x-none');
});

test.each([
  [{ headers: { A: 'hunter2\r\nB: c' } }, RangeError],
  [{ headers: { A: 'hunter2\nB: c' } }, RangeError],
  [{ headers: { A: 'hunter2\0' } }, RangeError],
  [{ headers: { 'A: hunter2\r\nB': 'c' } }, RangeError],
  [{ headers: { '': 'c' } }, RangeError],
  [{ headers: { 'Content-Length': '0' }, body: 'a' }, RangeError],
  [{ headers: { 'transfer-encoding': 'chunked' } }, RangeError],
  [{ method: 'GET / HTTP/1.1\r\nA:' }, RangeError],
  [{ ca: '/etc/ca.pem' }, RangeError],
  [{ body: 'a', json: 1 }, TypeError],
  [{ body: { a: 1 } }, TypeError],
  [{ json: () => {} }, TypeError],
])('refuses %j before it connects', async (options, kind) => {
  const handle = vi.fn(echo);
  const error = await failure(await serveHttp(handle), options);
  expect([error.constructor, handle.mock.calls]).toEqual([kind, []]);
  expect(error.message).toMatch(/^Cannot make a request: (?!.*hunter2)/s);
});

test('a character whose low byte is a line break does not make one', async () => {
  const { headers } = (await queryHttp(await serveHttp(echo), { headers: { A: 'x\u010d\u010aB: c' } })).json();
  expect(headers).not.toHaveProperty('b');
});

describe('a redirect', () => {
  test.each([301, 302, 303, 307, 308])('of status %i treats each method as fetch does', async (status) => {
    const url = `${await serveHttp(echo)}/${status}?/end`;
    const essence = ({ method, headers, body }) => [method, headers['content-type'], body];
    for (const method of ['POST', 'PUT', 'DELETE']) {
      const options = { method, body: 'a', headers: { 'Content-Type': 'a/b' } };
      const isGet = status === 303 || (method === 'POST' && status < 303);
      expect(essence((await queryHttp(url, options)).json())).toEqual(
        isGet ? ['GET', undefined, ''] : [method, 'a/b', 'a'],
      );
    }
  });

  test('takes credentials along only until it leaves their origin', async () => {
    const [home, away] = [await serveHttp(echo), await serveHttp(echo)];
    const secret = { authorization: 'Bearer a', cookie: 'b=c', 'x-api-key': 'd', host: 'app.test' };
    const seenAfter = async (location) =>
      (await queryHttp(`${home}/307?${location}`, { headers: { ...secret, accept: 'a/b' } })).json().headers;
    expect(await seenAfter('/end')).toMatchObject(secret);
    for (const location of [away, `${away}/307?${home}`]) {
      const seen = await seenAfter(location);
      expect(Object.keys(secret).filter((name) => seen[name] === secret[name])).toEqual([]);
      expect(seen.accept).toBe('a/b');
    }
  });

  test('need not be followed', async () => {
    const response = await queryHttp(`${await serveHttp(echo)}/302?/end`, { follow: false, check: false });
    expect([response.status, response.headers.location]).toEqual([302, '/end']);
  });
});

describe('the body', () => {
  test.each([
    ['gzip', gzipSync('ok')],
    ['deflate', deflateSync('ok')],
    ['deflate', deflateRawSync('ok')],
    ['br', brotliCompressSync('ok')],
    ['GZIP, br', brotliCompressSync(gzipSync('ok'))],
    ['UTF-8', 'ok'],
  ])('is decompressed from %s', async (coding, body) => {
    expect((await queryHttp(await answering(200, { 'content-encoding': coding }, body))).text).toBe('ok');
  });

  test.each([
    ['ISO-8859-1', [0xe9, 0x80], 'é€'],
    ['"shift_jis"', [0x82, 0xa0], 'あ'],
    ['binary', [0xc3, 0xa9], 'é'],
    ['latin1', [0xef, 0xbb, 0xbf, 0xc3, 0xa9], 'é'],
    ['utf-8', [0xff, 0xfe, 0xe9, 0], 'é'],
  ])('is read in the charset %s, unless it has a mark', async (charset, bytes, text) => {
    const origin = await answering(200, { 'content-type': `text/plain; charset=${charset}` }, Buffer.from(bytes));
    const response = await queryHttp(origin);
    expect([response.text, [...response.bytes()]]).toEqual([text, bytes]);
  });

  test('is not awaited after HEAD', async () => {
    const origin = await replying('HTTP/1.1 200 X\r\nContent-Length: 9\r\nContent-Encoding: gzip\r\n\r\n');
    expect(await queryHttp(origin, { method: 'HEAD' })).toMatchObject({ text: '', headers: { 'content-length': '9' } });
  });

  const GZIP = gzipSync('ok').toString('latin1');
  test.each([
    ['Content-Length: 3\r\n\r\nok', 'broke off'],
    [`Content-Encoding: gzip\r\nContent-Length: 99\r\n\r\n${GZIP}`, 'broke off'],
    [`Content-Encoding: gzip\r\n\r\n${GZIP.slice(0, -1)}`, 'not whole gzip'],
    ['Content-Encoding: zstd\r\n\r\nok', 'got "zstd"'],
  ])('is an error if it cannot be had whole (%#)', async (rest, words) => {
    await expect(queryHttp(await replying(`HTTP/1.1 200 X\r\n${rest}`))).rejects.toThrow(words);
  });

  test('has a limit on what it unpacks to', async () => {
    const body = Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 20))));
    await expect(queryHttp(await answering(200, { 'content-encoding': 'gzip' }, body))).rejects.toThrow('most 64 MiB');
  });

  test('is quoted if it is not JSON', async () => {
    const { json } = await queryHttp(await answering(200, {}, '<html>\n  Log in'));
    expect(json).toThrow(/it must be JSON, got "<html> Log in"$/);
  });
});

describe('a status outside 2xx', () => {
  test('is an HttpError that quotes the start of the body', async () => {
    const body = `No such\n\x1b[2Juser ${'x'.repeat(999)}`;
    const origin = await answering(429, { 'retry-after': '3', 'content-encoding': 'gzip' }, gzipSync(body));
    const error = await failure(`${origin}/a`, { method: 'DELETE' });
    expect(error).toBeInstanceOf(HttpError);
    expect([error.name, error.status, error.headers['retry-after'], error.text]).toEqual(['HttpError', 429, '3', body]);
    expect(error.message).toMatch(
      /^Cannot DELETE http:\S+\/a: the status must be 2xx, got 429: "No such \\u001b.{190,200}"$/,
    );
    expect(await queryHttp(origin, { check: false })).toMatchObject({ status: 429, text: body });
  });

  test.each([
    ['endless', flood],
    ['stalled', (response) => response.write('a')],
    ['cut short', (response) => response.write('a', () => response.destroy())],
  ])('is told even if the body is %s', async (_, write) => {
    expect((await failure(await serveHttp((_, response) => write(response.writeHead(503))))).status).toBe(503);
  });

  test('shows no secret, even one that the server echoes', async () => {
    onTestFinished(addSecret('secret-path'));
    const origin = await serveHttp(({ url, headers }, response) => {
      const { authorization, cookie, 'x-key': key } = headers;
      const login = atob(authorization.slice(6));
      response
        .writeHead(401, { 'set-cookie': 'secret' })
        .end([url, authorization, login, cookie.slice(2), key].join(' '));
    });
    const url = `${origin.replace('//', '//u:secret%2Fpw@')}/secret-path?token=secret-query`;
    const error = await failure(url, { headers: { Cookie: 'a=secret-cookie', 'X-Key': 'secret-key' } });
    expect(error.message).toMatch(/\/\*\*\*: the status must be 2xx, got 401: "[/* ]+u:[* ]+"$/);
    expect(inspect(error)).not.toContain('secret');
  });
});

test('a dry run sends only GET and HEAD', async () => {
  const methods = [];
  const origin = await serveHttp(({ method }, response) => response.end(String(methods.push(method))));
  const code = `import { queryHttp } from '@shellac/net';
    for (const options of [{}, { method: 'head' }, { json: 1 }, { method: 'DELETE' }, { method: 'PUT', dryRun: false }]) {
      const { status, text } = await queryHttp(process.argv[2], options);
      console.log(status + text);
    }`;
  const args = [`${origin.replace('//', '//u:p@')}/a?key=b`];
  const { stdout, stderr } = await startScript(code, { args, env: { SHELLAC_DRY_RUN: '1' } }).done;
  expect([stdout, methods]).toEqual(['2001\n200\n200\n200\n2003\n', ['GET', 'HEAD', 'PUT']]);
  expect(stderr).toBe(`[DRY-RUN] POST ${origin}/a\n[DRY-RUN] DELETE ${origin}/a\n`);
});

test.skipIf(!installed('openssl'))('trusts a given authority, and follows no redirect out of TLS', async () => {
  const { key, cert } = tlsIdentity();
  const origin = `https://127.0.0.1:${await listen(createTlsServer({ key, cert }, echo))}`;
  expect((await queryHttp(origin, { ca: cert, body: 'a' })).json().body).toBe('a');
  expect((await failure(origin)).code).toBe('DEPTH_ZERO_SELF_SIGNED_CERT');
  const plain = vi.fn(echo);
  const error = await failure(`${origin}/307?${await serveHttp(plain)}`, { ca: String(cert), body: 'a' });
  expect([error.message, plain.mock.calls]).toEqual([expect.stringContaining('must lead to https'), []]);
});
