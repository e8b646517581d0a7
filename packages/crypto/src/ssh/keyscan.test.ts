import { fakeProgram } from '@shellac/testing';
import { expect, test } from 'vitest';
import { sshFingerprint } from '../index.ts';
import { KEY, PRINT } from './ssh.fixture.ts';

test('a scan passes its options on, and reads the lines', async () => {
  const line = `[a.invalid]:2222 ${KEY}`;
  const calls = fakeProgram('ssh-keyscan', `echo '# a.invalid:2222 SSH-2.0'; echo '${line}'`);
  expect(await sshFingerprint(['a.invalid'], { port: 2222, timeoutMs: 7500 })).toEqual([
    { ...PRINT, comment: '[a.invalid]:2222', host: '[a.invalid]:2222', line },
  ]);
  expect(calls()).toEqual([['-T', '8', '-t', 'ed25519,rsa,ecdsa', '-p', '2222', '--', 'a.invalid']]);
});

test.each(['-f/etc/hosts', '', 'a.invalid b.invalid'])('the host %j reaches no program', async (host) => {
  const calls = fakeProgram('ssh-keyscan');
  await expect(sshFingerprint(['a.invalid', host])).rejects.toThrow(RangeError);
  expect(calls()).toEqual([]);
});

test('no answer is no key, but a program that breaks is an error', async () => {
  fakeProgram('ssh-keyscan', 'exit 1');
  expect(await sshFingerprint(['a.invalid'])).toEqual([]);
  fakeProgram('ssh-keyscan', 'echo broken >&2; exit 255');
  await expect(sshFingerprint(['a.invalid'])).rejects.toThrow('Cannot scan for SSH keys: broken');
});

test('hosts are scanned by port', async () => {
  const calls = fakeProgram('ssh-keyscan');
  await sshFingerprint(['a.invalid:2222', '::1', '[::1]:2222', 'b.invalid,::2', '2001:db8::/126']);
  expect(calls().map((call) => call.slice(4).join(' '))).toEqual([
    '-p 2222 -- a.invalid ::1',
    '-- ::1 b.invalid,::2 2001:db8::/126',
  ]);
});
