import { readFileSync } from 'node:fs';
import { enterScratch, fakeProgram, installed, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { sshFingerprint, sshKeyFingerprint } from './index.ts';
import { savedForms } from './pki.fixture.ts';

const KEY = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOjOEYeiwuFC2PVfTBeMm/5oOg/+vcimrZSDgyZH7O74';
const PRINT = { type: 'ED25519', bits: 256, fingerprint: 'SHA256:yhWTogDhg0dLQDVzh0TwePr1s6dpP5dTw21L3+IF5+4' };

test.skipIf(!installed('ssh-keygen')).each([
  ['rsa', '1028'],
  ['ecdsa', '256'],
  ['ecdsa', '521'],
  ['ed25519', '256'],
])('%s of %s bits is described as by ssh-keygen', (type, size) => {
  enterScratch();
  run(['ssh-keygen', '-q', '-t', type, '-b', size, '-N', '', '-C', 'al at work', '-f', 'key']);
  const [key] = sshKeyFingerprint(readFileSync('key.pub'));
  expect(`${key.bits} ${key.fingerprint} ${key.comment} (${key.type})\n`).toBe(
    run(['ssh-keygen', '-lf', 'key.pub']).stdout,
  );
});

test.skipIf(!installed('ssh-keygen')).each([
  ['ed25519', 'sk-ssh-ed25519@openssh.com'],
  ['ecdsa', 'sk-ecdsa-sha2-nistp256@openssh.com'],
])('an %s key of a security token is described as by ssh-keygen', (type, name) => {
  enterScratch();
  // Without a token to make one, it is a plain key under another name, and with an application.
  run(['ssh-keygen', '-q', '-t', type, '-N', '', '-f', 'key']);
  const [plainName, plain] = readFileSync('key.pub', 'utf8').split(' ');
  const field = (text) => Buffer.from([0, 0, 0, text.length, ...Buffer.from(text)]);
  const blob = Buffer.concat([field(name), Buffer.from(plain, 'base64').subarray(4 + plainName.length), field('ssh:')]);
  const input = `no-touch-required ${name} ${blob.toString('base64')} al\n`;
  const [key] = sshKeyFingerprint(input);
  expect(`${key.bits} ${key.fingerprint} al (${key.type})\n`).toBe(run(['ssh-keygen', '-lf', '-'], { input }).stdout);
});

test('a DSA key has the size of its prime', () => {
  const field = (bytes) => [0, 0, 0, bytes.length, ...bytes];
  const blob = Buffer.from([Buffer.from('ssh-dss'), [0, ...Buffer.alloc(128, 0xc1)], [3], [5], [7]].flatMap(field));
  expect(sshKeyFingerprint(`ssh-dss ${blob.toString('base64')}`)).toMatchObject([{ type: 'DSA', bits: 1024 }]);
});

test.each([
  [KEY, undefined],
  [`ssh-gateway ${KEY}`, 'ssh-gateway'],
  [`  ${KEY}\tssh-rsa is old`, 'ssh-rsa is old'],
  [`no-pty,restrict ${KEY}`, undefined],
  [`command="echo \\" ssh-rsa AAAA x",pty ${KEY} bob`, 'bob'],
  [`a.example,192.0.2.1 ${KEY}`, 'a.example,192.0.2.1'],
  [`|1|c2FsdA==|aGFzaA== ${KEY}`, '|1|c2FsdA==|aGFzaA=='],
  [`@cert-authority *.example ${KEY}`, '*.example'],
])('%s has the comment %s', (line, comment) => {
  for (const form of savedForms(`${line}\n`)) expect(sshKeyFingerprint(form)).toEqual([{ ...PRINT, comment }]);
});

test('lines without a whole key are skipped, in one pass', () => {
  const damaged = [`# ${KEY}`, `#${KEY}`, KEY.slice(0, -4), `${KEY}AAAA`, KEY.replace('ed25519', 'rsa'), `a b ${KEY}`];
  const long = ['a', '"', '\\"', 'a ', ' a"', '@'].map((unit) => `${unit.repeat(20_000)}.`);
  expect(sshKeyFingerprint([...damaged, ...long, `a${' '.repeat(60_000)}b`].join('\n'))).toEqual([]);
  expect(() => sshKeyFingerprint('a'.repeat(2 ** 24))).toThrow('the length of a line');
});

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
