import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:tls';
import { bash, installed, scratch, start } from '@shellac/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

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
  async function serve(cwd, name, days) {
    const subject = `-subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
    bash(`openssl req -x509 -newkey ed25519 -nodes -keyout ${name}.key -out ${name}.pem -days ${days} ${subject}`, {
      cwd,
    });
    const server = createServer(
      { key: readFileSync(`${cwd}/${name}.key`), cert: readFileSync(`${cwd}/${name}.pem`) },
      (socket) => socket.on('error', () => {}),
    );
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${server.address().port}`;
  }

  test('tells a good certificate from one that is near its end, and from one that is not trusted', async () => {
    const cwd = scratch();
    const servers = [await serve(cwd, 'good', 90), await serve(cwd, 'old', 5), await serve(cwd, 'stranger', 90)];
    bash('cat good.pem old.pem >trusted.pem', { cwd });
    const env = { NODE_EXTRA_CA_CERTS: `${cwd}/trusted.pem` };
    expect(await example('certificate-check', servers, { env }).done).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/ 89 {2}ok\n.* 4 {2}expiring\n.* 89 {2}untrusted\n$/),
    });
    expect((await example('certificate-check', servers.slice(0, 1), { env }).done).status).toBe(0);
  });
});
