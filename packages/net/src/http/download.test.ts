import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { installed, listen, runtime, scratch, serveHttp, start, startScript, tlsIdentity } from '@shellac/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { download, HttpError } from '../index.ts';
import { flood } from './replies.fixture.ts';

// More than is held in memory, so that there is a temporary file.
const BIG = randomBytes(3 * 2 ** 20);

const digest = (algorithm) => createHash(algorithm).update(BIG).digest('hex');

const redirecting = (location, body) => (request, response) =>
  request.url === '/start' ? response.writeHead(302, { location }).end() : response.end(body);

test('saves the exact bytes under the last name of the final URL', async () => {
  const [origin, dir, onStart] = [await serveHttp(redirecting('/v2/a%20b.gz?key=c/d#e', BIG)), scratch(), vi.fn()];
  const expected = { path: join(dir, 'a%20b.gz'), url: `${origin}/v2/a%20b.gz?key=c/d`, bytes: BIG.length };
  expect(await download(`${origin.replace('//', '//u:p@')}/start`, { dir, onStart })).toEqual(expected);
  expect(onStart.mock.calls).toEqual([[expected.url]]);
  expect(readFileSync(expected.path).equals(BIG)).toBe(true);
  expect(readdirSync(dir)).toEqual(['a%20b.gz']);
});

test.each([
  ['/../../up', 'up'],
  ['/..%2F..%2Fup', '..%2F..%2Fup'],
  ['/a\\..\\..\\up', 'up'],
  ['/a%00', 'a%00'],
  ['/a/..', undefined],
  ['/a/%2e%2E', undefined],
  ['/a/?b', undefined],
  ['/link', undefined],
  ['/dangling', undefined],
])('the name in %s stays in the folder', async (location, name) => {
  const top = scratch({ outside: 'old', 'in/link': { link: '../outside' }, 'in/dangling': { link: '../new' } });
  const origin = await serveHttp(redirecting(location, 'new'));
  const outcome = download(`${origin}/start`, { dir: join(top, 'in') });
  if (name) expect((await outcome).path).toBe(join(top, 'in', name));
  else await expect(outcome).rejects.toThrow(/must end in a name|only a regular file/);
  expect([readdirSync(top).sort(), readFileSync(join(top, 'outside'), 'utf8')]).toEqual([['in', 'outside'], 'old']);
});

test.each([digest('sha256').toUpperCase(), `${digest('sha256')} *app.tgz\r\n`, `sha512:${digest('sha512')}`])(
  'saves what has the checksum %j',
  async (checksum) => {
    const { path } = await download(`${await serveHttp(redirecting('', BIG))}/a`, { dir: scratch(), checksum });
    expect(readFileSync(path).equals(BIG)).toBe(true);
  },
);

test.each([
  [{ 'content-length': BIG.length }, BIG.length],
  [{ 'transfer-encoding': 'chunked' }, undefined],
])('tells its progress with %j', async (headers, total) => {
  const steps = [];
  const origin = await serveHttp((_, response) => response.writeHead(200, headers).end(BIG));
  await download(`${origin}/a`, { dir: scratch(), onProgress: (step) => steps.push(step) });
  expect([steps[0], steps.at(-1)]).toEqual([0, BIG.length].map((bytes) => ({ bytes, total })));
  expect(steps.length).toBeGreaterThan(2);
});

test('a token goes to the first origin alone', async () => {
  const tokens = [];
  const noting = (handle) =>
    serveHttp((request, response) => tokens.push(request.headers['private-token']) && handle(request, response));
  const origin = await noting(redirecting(`${await noting(redirecting('', 'body'))}/a`));
  await download(`${origin}/start`, { dir: scratch(), headers: { 'Private-Token': 'abc' } });
  expect(tokens).toEqual(['abc', undefined]);
});

test("a dry run makes no request, but for the script's own temporary folder", async () => {
  const [cwd, own, asked] = [scratch(), scratch(), []];
  const origin = await serveHttp(({ url }, response) => response.end(String(asked.push(url))));
  const code = `import { download } from '@shellac/net';
    for (const [name, options] of Object.entries({ a: {}, b: { dir: process.env.SHELLAC_SCRATCH }, c: { dryRun: false } })) {
      console.log((await download('${origin}/' + name, options)).bytes);
    }`;
  const { stdout, stderr } = await startScript(code, { cwd, env: { SHELLAC_DRY_RUN: '1', SHELLAC_SCRATCH: own } }).done;
  expect([stdout, stderr]).toEqual(['0\n1\n1\n', `[DRY-RUN] download ${origin}/a to a\n`]);
  expect([asked, readdirSync(own), readdirSync(cwd)]).toEqual([['/b', '/c'], ['b'], ['c']]);
});

test('an empty folder name is not the root', async () => {
  await expect(
    download(`${await serveHttp((_, response) => response.writeHead(404).end())}/a`, { dir: '' }),
  ).rejects.toThrow(RangeError);
});

describe('the old file survives, and nothing is left,', () => {
  async function failure(handle, options) {
    const dir = scratch({ file: 'old' });
    const error = await download(await serveHttp(handle), { file: join(dir, 'file'), ...options }).catch(
      (reason) => reason,
    );
    expect([readdirSync(dir), readFileSync(join(dir, 'file'), 'latin1').slice(0, 9)]).toEqual([['file'], 'old']);
    return error;
  }

  test('after an error status', async () => {
    const error = await failure((_, response) => response.writeHead(404).end('gone'));
    expect([error.constructor, error.status, error.text]).toEqual([HttpError, 404, 'gone']);
    for (const { message } of [error, error.cause]) expect(message).toMatch(/got 404$/);
  });

  test('after a checksum that differs', async () => {
    const { message } = await failure((_, response) => response.end(BIG), { checksum: '0'.repeat(64) });
    expect(message).toMatch(new RegExp(`the sha256 checksum must be 0{64}, got ${digest('sha256')}$`));
  });

  test.each(['', 'abc', 'md5:', `crc:${'0'.repeat(64)}`, `${digest('sha256')}  a\n${digest('sha256')}  b`])(
    'after the checksum %j, which is malformed',
    async (checksum) => {
      expect(await failure((_, response) => response.end(BIG), { checksum })).toBeInstanceOf(RangeError);
    },
  );

  test.each([{ 'content-length': BIG.length + 1 }, { 'transfer-encoding': 'chunked' }])(
    'after a cut in %j',
    async (headers) => {
      const error = await failure((_, response) =>
        response.writeHead(200, headers).write(BIG, () => response.destroy()),
      );
      expect(error.message).toMatch(/the transfer broke off/);
    },
  );

  test('after a reset in a body of no stated length', async () => {
    let peer: Socket;
    const handle = ({ socket }) => {
      peer = socket;
      socket.write('HTTP/1.0 200 OK\r\n\r\npart');
    };
    expect(await failure(handle, { onStart: () => setImmediate(() => peer.resetAndDestroy()) })).toMatchObject({
      code: 'ECONNRESET',
    });
  });

  test('after a stall', async () => {
    expect((await failure((_, response) => response.write(BIG), { timeoutMs: 300 })).name).toBe('TimeoutError');
  });

  test('after an endless body is aborted', async () => {
    const controller = new AbortController();
    const handle = (_, response) =>
      flood(response.on('drain', () => response.socket.bytesWritten > 2 ** 24 && controller.abort('enough')));
    expect(await failure(handle, { signal: controller.signal })).toBe('enough');
  });
});

test('the time limit starts again with each redirect and each piece of the body', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  let send: ServerResponse;
  const origin = await serveHttp(({ url }, response) => {
    send = response;
    if (url === '/start') response.writeHead(302, { location: '/a' }).end();
    else response.flushHeaders();
  });
  const outcome = download(`${origin}/start`, { dir: scratch(), timeoutMs: 99_999 });
  const refresh = vi.spyOn(
    timers.mock.results[timers.mock.calls.findIndex(([, ms]) => ms === 99_999)].value,
    'refresh',
  );
  for (const times of [2, 3, 4]) {
    await vi.waitFor(() => expect(refresh).toHaveBeenCalledTimes(times), { timeout: 60_000, interval: 5 });
    send.write('x');
  }
  send.end();
  expect((await outcome).bytes).toBe(3);
});

describe.skipIf(!installed('openssl'))('over TLS', () => {
  /** Each download has a process, and so an environment, of its own. */
  async function site(handle, tls = {}) {
    const { key, cert, folder: cwd } = tlsIdentity();
    mkdirSync(join(cwd, 'out'));
    const origin = `https://127.0.0.1:${await listen(createServer({ key, cert, ...tls }, handle))}`;
    const code = `import { download } from '@shellac/net';
      console.log(await download(process.argv[2], { dir: 'out' }).then(({ url }) => url, (error) => error.code ?? error.message));`;
    const fetch = async (url, env = { NODE_EXTRA_CA_CERTS: 'cert' }) =>
      (await startScript(code, { cwd, env, args: [url] }).done).stdout.trim();
    return { origin, cwd, fetch, saved: () => readdirSync(join(cwd, 'out')) };
  }

  test('a redirect may lead from http to https', async () => {
    const { origin, fetch, saved } = await site(redirecting('/a', 'body'));
    expect(await fetch(`${await serveHttp(redirecting(`${origin}/start`))}/start`)).toBe(`${origin}/a`);
    expect(saved()).toEqual(['a']);
  });

  test('a redirect may not lead back', async () => {
    const plain = vi.fn((_, response) => response.end());
    const { origin, fetch, saved } = await site(redirecting(`${await serveHttp(plain)}/a`));
    expect(await fetch(`${origin}/start`)).toMatch(/must lead to https, got "http"$/);
    expect([saved(), plain.mock.calls]).toEqual([[], []]);
  });

  test("a demand for a client's certificate is told in words", async () => {
    const { origin, cwd } = await site(() => {}, { requestCert: true });
    const env = { NODE_EXTRA_CA_CERTS: join(cwd, 'cert') };
    const { stderr } = await start(['shellac', 'net_download', `${origin}/a`], { cwd, env }).done;
    // Between two ends that are both Deno's, the hang-up may come without the alert.
    const words = /: the TLS handshake failed \([\w ]*certificate required\)\n$/;
    expect(stderr).toMatch(runtime === 'deno' ? new RegExp(`${words.source}|hang up\n$`) : words);
  });

  test('a certificate that is untrusted, or is for another name, is always refused', async () => {
    const { origin, fetch, saved } = await site((_, response) => response.end('body'));
    expect(await fetch(`${origin}/a`, { NODE_TLS_REJECT_UNAUTHORIZED: '0' })).toBe('DEPTH_ZERO_SELF_SIGNED_CERT');
    expect(await fetch(`${origin.replace('127.0.0.1', 'localhost')}/a`)).toBe('ERR_TLS_CERT_ALTNAME_INVALID');
    expect(saved()).toEqual([]);
  });
});
