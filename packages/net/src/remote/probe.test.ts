import dns from 'node:dns';
import { once } from 'node:events';
import net from 'node:net';
import { closedPort, hasFault, inDryRun, listen, serveUdp, slowFirstAddress } from '@shellac/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { probeInternet, probeWait, queryPort } from '../index.ts';

const HOST = '127.0.0.1';
const PATIENT = { timeoutMs: 60_000 };

afterEach(() => vi.restoreAllMocks());

describe('TCP', () => {
  test('an open port is true, and the connection is closed', async () => {
    const server = net.createServer();
    const closed = once(server, 'connection').then(([socket]) => once(socket.resume(), 'close'));
    const port = await listen(server);
    for (const host of [HOST, 'localhost', `[${HOST}]`]) expect(await queryPort(host, port, PATIENT)).toBe(true);
    await closed;
  });

  test('a refusal is false', async () => {
    expect(await queryPort(HOST, await closedPort(), PATIENT)).toBe(false);
  });

  test('a slow first address is waited for', async () => {
    const port = await listen(net.createServer());
    expect(await queryPort(slowFirstAddress(), port, PATIENT)).toBe(true);
  });

  test('running out of descriptors is not an answer', async () => {
    const port = await closedPort();
    vi.spyOn(net, 'connect').mockImplementation(() =>
      new net.Socket().destroy(Object.assign(new Error('too many'), { code: 'EMFILE' })),
    );
    await expect(queryPort(HOST, port, PATIENT)).rejects.toMatchObject({ code: 'EMFILE' });
  });
});

describe('UDP', () => {
  const udp = (socket, options) => queryPort(HOST, socket.address().port, { protocol: 'udp', ...options });

  test('a reply to its one empty datagram is true, and so is silence', async () => {
    const answer = vi.fn(() => Buffer.from('hello'));
    expect(await udp(await serveUdp(answer), PATIENT)).toBe(true);
    expect(answer.mock.calls).toEqual([[Buffer.alloc(0)]]);
    const silence = await udp(await serveUdp(() => undefined), { timeoutMs: 50 }).catch(String);
    expect(silence).toEqual(hasFault('udpRefusal') ? expect.stringContaining('the port must answer') : true);
  });

  test.skipIf(hasFault('udpRefusal'))('a refusal is false', async () => {
    // A socket that is connected to itself refuses all others.
    const socket = await serveUdp(() => undefined);
    await new Promise((resolve) => socket.connect(socket.address().port, HOST, resolve));
    expect(await udp(socket, PATIENT)).toBe(false);
  });
});

describe.each(['tcp', 'udp'])('over %s', (protocol) => {
  /** Takes the place of the system's resolver, with a lookup that ends as `outcome` does. */
  async function probeWith(outcome, options) {
    const port =
      protocol === 'tcp' ? await listen(net.createServer()) : (await serveUdp((same) => same)).address().port;
    vi.spyOn(dns.promises, 'lookup').mockImplementation(outcome);
    vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => outcome().catch(done));
    return queryPort('localhost', port, { ...PATIENT, protocol, ...options });
  }
  const never = () => new Promise(() => {});

  test('an unknown host is false', async () => {
    expect(await probeWith(() => Promise.reject(Object.assign(new Error('unknown'), { code: 'ENOTFOUND' })))).toBe(
      false,
    );
  });

  test('a host that is not found in time is false', async () => {
    expect(await probeWith(never, { timeoutMs: 20 })).toBe(false);
  });

  test("the caller's abort is not an answer, even if it is a timeout", async () => {
    await expect(probeWith(never, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('probeWait', () => {
  test('tries until the port opens', async () => {
    const port = await closedPort();
    const connect = vi.spyOn(net, 'connect');
    const outcome = probeWait(HOST, port, { ...PATIENT, intervalMs: 5 });
    await vi.waitUntil(() => connect.mock.calls.length > 2, { timeout: 60_000 });
    await listen(net.createServer(), port);
    expect(await outcome).toBe(true);
  });

  test('finds a port that takes longer to open than a single probe lasts', async () => {
    const port = await listen(net.createServer());
    expect(await probeWait(slowFirstAddress(1100), port, PATIENT)).toBe(true);
  });

  test('ends in the middle of a pause, when time is up or it is aborted', async () => {
    const [port, intervalMs] = [await closedPort(), 1e9];
    expect(await probeWait(HOST, port, { intervalMs, timeoutMs: 50 })).toBe(false);
    const signal = AbortSignal.timeout(50);
    await expect(probeWait(HOST, port, { intervalMs, timeoutMs: 1e9, signal })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });
});

test('probeInternet takes from its variable what it is not given', async () => {
  const [open, closed] = [await listen(net.createServer()), await closedPort()];
  vi.stubEnv('SHELLAC_PROBE_TARGET', `${HOST}:${open}`);
  expect(await probeInternet(PATIENT)).toBe(true);
  expect(await probeInternet({ ...PATIENT, port: closed })).toBe(false);
  vi.stubEnv('SHELLAC_PROBE_TARGET', `${HOST}:dns`);
  await expect(probeInternet()).rejects.toThrow(/SHELLAC_PROBE_TARGET.*got "dns"/);
});

test('bad arguments are errors, not closed ports', async () => {
  const port = await closedPort();
  for (const probe of [queryPort, probeWait]) {
    for (const args of [
      ['', port],
      [`${HOST}\0`, port],
      [`${HOST}:1`, port],
      [`http://${HOST}`, port],
      [HOST, 0],
      [HOST, 65_536],
      [HOST, port + 0.5],
    ]) {
      await expect(probe(...args)).rejects.toThrow(RangeError);
    }
  }
  await expect(queryPort(HOST, port, { protocol: 'sctp' })).rejects.toThrow('got "sctp"');
  await expect(probeWait(HOST, port, { intervalMs: 0 })).rejects.toThrow('the interval must be');
});

test('a dry run does not wait for a port that a skipped step would have opened', async () => {
  const port = await closedPort();
  expect(await inDryRun(() => probeWait(HOST, port, { timeoutMs: 600_000 }))).toEqual({
    result: true,
    said: expect.stringContaining('depends on an earlier step'),
  });
});
