import { readFileSync, writeFileSync } from 'node:fs';
import { enterScratch, installed, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { sshKeyFingerprint } from '../index.ts';
import { savedForms } from '../pki/pki.fixture.ts';
import { KEY, PRINT } from './ssh.fixture.ts';

/** Expects `key.pub`, a certificate for it, and a file of both to be described as by ssh-keygen. */
function expectAsSshKeygen() {
  run(['ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', 'ca']);
  run(['ssh-keygen', '-s', 'ca', '-I', 'id', '-n', 'al,root', '-z', '7', '-V', '+1d', 'key.pub']);
  const [plain, cert] = ['key.pub', 'key-cert.pub'].map((file) => readFileSync(file, 'utf8'));
  const input = plain + cert + plain.replace('ssh-rsa', 'rsa-sha2-512');
  const lines = sshKeyFingerprint(input).map((key) => `${key.bits} ${key.fingerprint} ${key.comment} (${key.type})\n`);
  expect(lines[1]).toContain('-CERT)');
  expect(lines.join('')).toBe(run(['ssh-keygen', '-lf', '-'], { input }).stdout);
  const [name, base64] = cert.split(' ');
  expect(sshKeyFingerprint(`${name} ${base64.slice(0, -8)}`)).toEqual([]);
}

test.skipIf(!installed('ssh-keygen')).each([
  ['rsa', '1028'],
  ['ecdsa', '256'],
  ['ecdsa', '521'],
  ['ed25519', '256'],
])('%s of %s bits is described as by ssh-keygen', (type, size) => {
  enterScratch();
  run(['ssh-keygen', '-q', '-t', type, '-b', size, '-N', '', '-C', 'al at work', '-f', 'key']);
  expectAsSshKeygen();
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
  writeFileSync('key.pub', input.replace('no-touch-required ', ''));
  expectAsSshKeygen();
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
