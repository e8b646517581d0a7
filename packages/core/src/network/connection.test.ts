import dns from 'node:dns';
import { getEventListeners, once } from 'node:events';
import net from 'node:net';
import { closedPort, listen, slowFirstAddress } from '@shellac/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { openConnection } from '../index.ts';

afterEach(() => vi.restoreAllMocks());

function resolveTo(...addresses) {
  const found = addresses.map((address) => ({ address, family: net.isIP(address) }));
  vi.spyOn(dns, 'lookup').mockImplementation((_name, _options, done) => done(null, found));
}

/** Has every attempt hang, but that on 127.0.0.1. It gives them all, by address. */
function hangOthers() {
  const [{ connect }, attempts] = [net, new Map()];
  vi.spyOn(net, 'connect').mockImplementation((options) =>
    attempts.set(options.host, options.host === '127.0.0.1' ? connect(options) : new net.Socket()).get(options.host),
  );
  return attempts;
}

test('a slow address is waited for after a later one has failed', async () => {
  const port = await listen(net.createServer());
  const socket = await openConnection(slowFirstAddress(), port);
  expect(socket.remotePort).toBe(port);
  socket.destroy();
});

test('the families take turns, and the attempts that lose are closed', async () => {
  const [port, controller] = [await listen(net.createServer()), new AbortController()];
  resolveTo('2001:db8::1', '2001:db8::2', '127.0.0.1');
  const attempts = hangOthers();
  const socket = await openConnection('two.test', port, { signal: controller.signal });
  expect([...attempts.keys()].slice(0, 2)).toEqual(['2001:db8::1', '127.0.0.1']);
  expect([...attempts.values()].filter(({ destroyed }) => !destroyed)).toEqual([socket]);
  controller.abort();
  expect(socket.destroyed).toBe(true);
});

test('when all fail, the error names each', async () => {
  const [port, { signal }] = [await closedPort(), new AbortController()];
  resolveTo('127.0.0.1', '127.0.0.1');
  await expect(openConnection('two.test', port, { signal })).rejects.toMatchObject({
    code: 'ECONNREFUSED',
    message: Array(2).fill(`connect ECONNREFUSED 127.0.0.1:${port}`).join(', '),
  });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a signal ends the attempts, with its reason', async () => {
  const [attempts, controller] = [hangOthers(), new AbortController()];
  const outcome = openConnection('192.0.2.1', 1, { signal: controller.signal }).catch((reason) => reason);
  await vi.waitUntil(() => attempts.size > 0, { timeout: 60_000 });
  const closed = once(attempts.get('192.0.2.1'), 'close');
  controller.abort('enough');
  expect(await outcome).toBe('enough');
  await closed;
});
