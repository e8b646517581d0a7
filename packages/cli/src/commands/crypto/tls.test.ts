import { createServer } from 'node:net';
import { fakeProgram, listen, shellac, start } from '@shellac/testing';
import { expect, test } from 'vitest';

const KEY = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOjOEYeiwuFC2PVfTBeMm/5oOg/+vcimrZSDgyZH7O74';

test('openssl has the streams and the status, and an IPv6 address in brackets', () => {
  const calls = fakeProgram('openssl', 'cat; echo oops >&2; exit 7');
  // The real program would connect, so first see that it is the fake that runs.
  expect(shellac(['ssl_ec_curves']).status).toBe(7);
  expect(shellac(['ssl_connect', '::1', '8443'], { input: 'hello' })).toEqual({
    status: 7,
    stdout: 'hello',
    stderr: 'oops\n',
  });
  expect(calls().at(-1)).toEqual(['s_client', '-status', '-connect', '[::1]:8443']);
});

test('a host may bring its port', () => {
  const [openssl, keyscan] = [fakeProgram('openssl'), fakeProgram('ssh-keyscan', `echo '[a.invalid]:2222 ${KEY}'`)];
  for (const name of ['ssl_connect', 'ssl_connect_sni', 'ssl_connect_starttls']) shellac([name, '[::1]:8443']);
  expect(openssl().map((call) => call.slice(1).join(' '))).toEqual([
    '-status -connect [::1]:8443',
    '-connect [::1]:8443 -servername ::1',
    '-connect [::1]:8443 -starttls smtp',
  ]);
  expect(shellac(['ssh_fingerprint', 'a.invalid:2222'])).toMatchObject({ status: 0, stderr: '' });
  expect(keyscan()[0].slice(-4)).toEqual(['-p', '2222', '--', 'a.invalid']);
});

test('no operand becomes an option', () => {
  const [openssl, keyscan] = [fakeProgram('openssl'), fakeProgram('ssh-keyscan')];
  const names = [
    'ssl_connect',
    'ssl_connect_sni',
    'ssl_connect_starttls',
    'ssh_fingerprint',
    'ssl_ciphers_list',
    'ssl_errstr',
  ];
  expect(names.map((name) => shellac([name, '-help']).status)).toEqual([2, 2, 2, 1, 0, 0]);
  expect([...openssl(), ...keyscan()]).toEqual([
    ['ciphers', '-v', '--', '-help'],
    ['errstr', '--', '-help'],
  ]);
});

test('SHELLAC_NET_TIMEOUT ends a fetch from a server that stalls', async () => {
  const call = ['shellac', 'ssl_fetch_cert', `127.0.0.1:${await listen(createServer((socket) => socket.resume()))}`];
  expect(await start(call, { env: { SHELLAC_NET_TIMEOUT: '.05' } }).done).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no handshake within 50 ms'),
  });
});
