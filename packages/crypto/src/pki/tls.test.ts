import { once } from 'node:events';
import { createServer as createPlainServer } from 'node:net';
import { createServer } from 'node:tls';
import { hasFault, installed, runtime, scratch, slowFirstAddress } from '@shellac/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fetchCert } from '../index.ts';
import { issue, issueChain, newKey } from './pki.fixture.ts';

const HOST = '127.0.0.1';

async function listen(server, host = HOST) {
  server.on('connection', (socket) => socket.on('error', () => {}));
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

const serve = ({ cert, key }) => listen(createServer({ cert, key }));

describe.skipIf(!installed('openssl'))('a TLS server', () => {
  test('with a valid chain is trusted for its own names only', async () => {
    const { root, middle, leaf } = issueChain();
    const port = await serve({ cert: leaf.cert + middle.cert, key: leaf.key });
    const options = { port, ca: root.cert };
    expect(await fetchCert(HOST, options)).toEqual({ cert: leaf.cert, chain: [middle.cert, root.cert], trusted: true });
    expect(await fetchCert(HOST, { ...options, servername: 'app.example.' })).toMatchObject({ trusted: true });
    for (const servername of ['other.example', '192.0.2.1']) {
      expect(await fetchCert(HOST, { ...options, servername })).toMatchObject({
        trusted: false,
        reason: 'ERR_TLS_CERT_ALTNAME_INVALID',
      });
    }
    expect(await fetchCert(HOST, { port })).toEqual({
      cert: leaf.cert,
      chain: [middle.cert],
      trusted: false,
      reason: 'UNABLE_TO_GET_ISSUER_CERT_LOCALLY',
    });
  });

  test('that is self-signed or has expired still gives its certificate', async () => {
    const root = issue('/CN=Root', { isCa: true });
    const old = issue('/CN=old', { issuer: root, days: -1, altNames: `IP:${HOST}` });
    expect(await fetchCert(HOST, { port: await serve(root) })).toEqual({
      cert: root.cert,
      chain: [],
      trusted: false,
      reason: 'DEPTH_ZERO_SELF_SIGNED_CERT',
    });
    expect(await fetchCert(HOST, { port: await serve(old), ca: root.cert })).toMatchObject({
      cert: old.cert,
      trusted: false,
      reason: 'CERT_HAS_EXPIRED',
    });
  });

  test('is found by HOST:PORT, behind a slow address, and judged by the trust store', async () => {
    const { cert, key } = issue('/CN=a', { altNames: 'DNS:slow.test' });
    const port = await serve({ cert, key });
    vi.stubEnv('SSL_CERT_FILE', `${scratch({ cert })}/cert`);
    const server = `${slowFirstAddress()}:${port}`;
    expect(await fetchCert(server)).toEqual({ cert, chain: [], trusted: true });
    expect(await fetchCert(server, { ca: issue('/CN=b').cert })).toMatchObject({ trusted: false });
  });

  test.each(hasFault('earlyVerdict') ? ['TLSv1.3'] : ['TLSv1.2', 'TLSv1.3'])(
    'that demands a certificate in %s is judged like any other',
    async (maxVersion) => {
      const { root, middle, leaf } = issueChain();
      const port = await listen(
        createServer({ cert: leaf.cert + middle.cert, key: leaf.key, requestCert: true, maxVersion }),
      );
      const options = { port, ca: root.cert };
      expect(await fetchCert(HOST, options)).toEqual({
        cert: leaf.cert,
        chain: [middle.cert, root.cert],
        trusted: true,
      });
      expect((await fetchCert(HOST, { ...options, servername: 'other' })).reason).toBe('ERR_TLS_CERT_ALTNAME_INVALID');
      expect((await fetchCert(HOST, { port })).reason).toBe('UNABLE_TO_GET_ISSUER_CERT_LOCALLY');
    },
  );

  test('that demands a certificate in TLSv1.2, and has a bad one, is never trusted', async () => {
    const { cert, key } = issue('/CN=a', { altNames: `IP:${HOST}` });
    const port = await listen(createServer({ cert, key, requestCert: true, maxVersion: 'TLSv1.2' }));
    expect(await fetchCert(HOST, { port }).catch(({ code }) => ({ trusted: !code }))).toMatchObject({ trusted: false });
  });

  test.skipIf(hasFault('obsoleteTls')).each([false, true])(
    'of TLS 1.0 gives its certificate, untrusted (mutual: %s)',
    async (requestCert) => {
      const { cert, key } = issue('/CN=a', { altNames: `IP:${HOST}`, key: newKey('rsa') });
      const old = {
        minVersion: 'TLSv1',
        maxVersion: 'TLSv1',
        ciphers: runtime === 'bun' ? 'AES128-SHA' : 'AES128-SHA:@SECLEVEL=0',
        requestCert,
      };
      expect(await fetchCert(HOST, { port: await listen(createServer({ cert, key, ...old })), ca: cert })).toEqual({
        cert,
        chain: [],
        trusted: false,
        reason: expect.stringMatching(/^ERR_SSL_/),
      });
    },
  );

  test('is sent a name, and never an address', async () => {
    const names = [];
    const SNICallback = (name, done) => {
      names.push(name);
      done(null);
    };
    const { cert, key } = issue('/CN=a');
    const server = () => createServer({ cert, key, SNICallback });
    const port = await listen(server());
    await fetchCert(HOST, { port });
    await fetchCert('localhost', { port: await listen(server(), 'localhost') });
    await fetchCert(HOST, { port, servername: 'app.example.' });
    expect(names.filter(Boolean)).toEqual(['localhost', 'app.example']);
  });
});

test('a server that stalls runs into the time limit', async () => {
  const port = await listen(createPlainServer((socket) => socket.resume()));
  await expect(fetchCert(HOST, { port, timeoutMs: 50 })).rejects.toMatchObject({
    name: 'TimeoutError',
    message: `Cannot fetch the certificate of ${HOST}:${port}: no handshake within 50 ms`,
  });
});

test('a signal drops the connection', async () => {
  const [server, controller, reason] = [createPlainServer(), new AbortController(), new Error('enough')];
  const port = await listen(server);
  const outcome = fetchCert(HOST, { port, signal: controller.signal }).catch((error) => error);
  const [socket] = await once(server, 'connection');
  controller.abort(reason);
  await new Promise((resolve) => socket.resume().on('close', resolve));
  expect(await outcome).toBe(reason);
  await expect(fetchCert(HOST, { port, signal: controller.signal })).rejects.toBe(reason);
});

test.each([
  [
    'is not TLS',
    (socket) => socket.resume().write('220 mail ready\r\n'),
    /^[^\n]*the TLS handshake failed \([a-z ]+\)$/,
  ],
  ['hangs up', (socket) => socket.resume().end(), /disconnected before/],
])('a server that %s is a one-line error', async (_, greet, message) => {
  await expect(fetchCert(HOST, { port: await listen(createPlainServer(greet)) })).rejects.toThrow(message);
});

test('bad options are refused before any connection', async () => {
  const port = await listen(createPlainServer());
  await expect(fetchCert('', { port })).rejects.toThrow('the host must be a name or an address, got ""');
  await expect(fetchCert(HOST, { port: 65_536 })).rejects.toThrow('got 65536');
  await expect(fetchCert(HOST, { port, timeoutMs: 2 ** 31 })).rejects.toThrow('the time limit');
});
