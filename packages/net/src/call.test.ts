import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:net';
import { closedPort, isNode, listen, scratch, script, slowFirstAddress } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { download, queryAsnAttr, queryHttpCode, queryIp, queryIpinfo } from './index.ts';

describe.each(
  Object.entries({
    queryIp: (server, options) => queryIp({ ...options, url: server }),
    queryIpinfo: (server, options) => queryIpinfo(undefined, { ...options, url: server, token: 't' }),
    queryHttpCode: (server, options) => queryHttpCode(server, options),
    queryAsnAttr: (server, options) => queryAsnAttr(64500, { ...options, server }),
    download: (server, options) => download(`${server}/a`, { ...options, dir: scratch() }),
  }),
)('%s', (_, call) => {
  async function silent() {
    const server = createServer((socket) => socket.resume());
    return { server, address: `127.0.0.1:${await listen(server)}` };
  }

  test('runs out of time on a silent server', async () => {
    const { signal } = new AbortController();
    await expect(call((await silent()).address, { timeoutMs: 30, signal })).rejects.toMatchObject({
      name: 'TimeoutError',
      message: expect.stringMatching(/^Cannot .*127\.0\.0\.1.*: timed out after 30 ms$/),
    });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test("hangs up when aborted, and rejects with the signal's reason", async () => {
    const [{ server, address }, controller] = [await silent(), new AbortController()];
    const outcome = call(address, { signal: controller.signal }).catch((reason) => reason);
    const [socket] = await once(server, 'connection');
    controller.abort('enough');
    await new Promise((resolve) => socket.on('close', resolve));
    expect(await outcome).toBe('enough');
    await expect(call(address, { signal: controller.signal })).rejects.toBe('enough');
  });

  test('reports a refusal, with its code', async () => {
    await expect(call(`127.0.0.1:${await closedPort()}`)).rejects.toMatchObject({
      code: 'ECONNREFUSED',
      message: expect.stringMatching(/^Cannot .*: connect ECONNREFUSED/),
    });
  });

  test('waits for a slow first address', async () => {
    const { server, address } = await silent();
    const controller = new AbortController();
    server.on('connection', () => controller.abort('reached'));
    const outcome = call(address.replace('127.0.0.1', slowFirstAddress()), { signal: controller.signal });
    await expect(outcome).rejects.toBe('reached');
  });

  test('refuses a time limit that a timer cannot keep', async () => {
    const { address } = await silent();
    for (const timeoutMs of [0, Number.NaN, 2 ** 31])
      await expect(call(address, { timeoutMs })).rejects.toThrow(RangeError);
  });
});

test.skipIf(!isNode)('importing the package and doing arithmetic load no networking', () => {
  // Writing to process.stdout would itself load node:net.
  const { stdout } = script(`
    const net = await import('@shellac/net');
    net.validate(net.networkAddress('2001:db8::1/64'));
    net.httpCodeExplain(net.parseUrl('h:404').port);
    console.log(process.moduleLoadList.join('\\n'));`);
  expect(stdout).toMatch(/^NativeModule fs$/m);
  expect(stdout).not.toMatch(/^NativeModule (https?|net|dns|tls|dgram|child_process|.*undici)$/m);
});
