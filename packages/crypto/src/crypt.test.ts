import { installed } from '@shellac/testing';
import { expect, test } from 'vitest';
import { passwdHash } from './index.ts';
import { openssl } from './pki/pki.fixture.ts';

test.skipIf(!installed('openssl')).each([
  ['sha512', '-6', 'rounds=1000$abc', ` ${'é'.repeat(127)} `],
  ['sha256', '-5', '-in', '-table'],
  ['apr1', '-apr1', 'a+b/c=', '$HOME "x"'],
])('%s is the hash of openssl for an awkward password', async (algorithm, flag, salt, password) => {
  const theirs = openssl(['passwd', flag, '-salt', salt, '--', password]);
  expect(`${await passwdHash(password, { algorithm, salt })}\n`).toBe(String(theirs));
});

test.each([
  ['hunter2\nx', {}, 'no line break'],
  ['hunter2\0x', {}, 'without NUL'],
  ['hunter2'.repeat(37), {}, 'at most 256 bytes'],
  ['', {}, 'not be empty'],
  ['pw', { salt: 'hunter2:' }, 'the salt'],
  ['pw', { algorithm: 'md5', salt: 'rounds=1000$a' }, 'the salt'],
  ['pw', { algorithm: 'des' }, 'got "des"'],
])('refusal %# does not show the password', async (password, options, rule) => {
  const { message } = await passwdHash(password, options).catch((error) => error);
  expect(message).toContain(rule);
  expect(message).not.toContain('hunter2');
});
