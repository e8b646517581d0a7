import { createServer } from 'node:tls';
import { installed, listen, scratch, start, tlsIdentity } from '@shellac/testing';
import { describe, expect, test } from 'vitest';

const example = (name, args, options) => start([new URL(`${name}.ts`, import.meta.url).pathname, ...args], options);

describe('health-check', () => {
  const LAX = ['--memory=100', '--load=10000', '--disk=100'];

  test('passes under its thresholds', async () => {
    const { status, stdout } = await example('health-check', LAX).done;
    expect([status, JSON.parse(stdout).checks.map(({ name }) => name)]).toEqual([0, ['memory', 'load', 'disk /']]);
  });

  test('names what is over them', async () => {
    const { status, stdout } = await example('health-check', [...LAX, '--memory=0', '--process=zq-none', '.']).done;
    const failed = JSON.parse(stdout).checks.filter(({ ok }) => !ok);
    expect([status, failed.map(({ name }) => name)]).toEqual([1, ['memory', 'process zq-none']]);
  });
});

describe.runIf(installed('openssl'))('certificate-check', () => {
  const serve = async ({ key, cert }) =>
    `127.0.0.1:${await listen(createServer({ key, cert }, (socket) => socket.on('error', () => {})))}`;

  test('tells a good certificate from one that is near its end, and from one that is not trusted', async () => {
    const [good, old, stranger] = [90, 5, 90].map((days) => tlsIdentity({ days }));
    const servers = await Promise.all([good, old, stranger].map(serve));
    const env = { NODE_EXTRA_CA_CERTS: `${scratch({ trusted: good.cert + old.cert })}/trusted` };
    expect(await example('certificate-check', servers, { env }).done).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/ 89 {2}ok\n.* 4 {2}expiring\n.* 89 {2}untrusted\n$/),
    });
    expect((await example('certificate-check', servers.slice(0, 1), { env }).done).status).toBe(0);
  });
});
