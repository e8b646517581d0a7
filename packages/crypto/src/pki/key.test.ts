import { createPrivateKey } from 'node:crypto';
import { installed } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { genKeyEc, genKeyRsa, keyStripPassphrase, viewKey } from '../index.ts';
import { newKey, openssl, savedForms } from './pki.fixture.ts';

const LEGACY = '-provider legacy -provider default';

describe.skipIf(!installed('openssl'))('with openssl', () => {
  test('it finds our keys sound, and gives the same public half', async () => {
    const [rsa, ec] = [await genKeyRsa({ bits: 1024 }), await genKeyEc({ curve: 'P-521' })];
    const publicKey = (key) => String(openssl('pkey -in key -pubout', { key }));
    for (const key of [rsa, ec]) expect(String(openssl('pkey -in key -check -noout', { key }))).toBe('Key is valid\n');
    expect(viewKey(rsa)).toEqual({ type: 'rsa', bits: 1024, publicKey: publicKey(rsa) });
    expect(viewKey(ec)).toEqual({ type: 'ec', curve: 'secp521r1', publicKey: publicKey(ec) });
  });

  test.each([
    ['rsa', 'pkey -traditional -aes128'],
    ['ec', 'pkey -traditional -aes128'],
    ['ed25519', 'pkey -aes256'],
    ['rsa', 'pkcs8 -topk8 -outform der'],
    ['ec', `pkey -traditional -des ${LEGACY}`],
    ['ec', `pkcs8 -topk8 -v1 PBE-MD5-DES ${LEGACY}`],
    ['ec', `pkcs8 -topk8 -v2 bf-cbc ${LEGACY}`],
    ['rsa', `pkcs8 -topk8 -v1 PBE-SHA1-RC4-128 -outform der ${LEGACY}`],
  ])('we open %s encrypted by %s', (type, how) => {
    const key = newKey(type);
    const locked = openssl(`${how} -in key -passout pass:pä$$`, { key });
    const forms = how.includes('-outform der') ? [locked] : savedForms(String(locked));
    for (const form of forms) expect(keyStripPassphrase(form, 'pä$$')).toBe(key);
    expect(() => viewKey(locked)).toThrow(expect.objectContaining({ code: 'ERR_BAD_PASSWORD' }));
    expect(() => viewKey(locked, { password: 'hunter2' })).toThrow(
      /^Cannot read a private key: the password is wrong$/,
    );
  });

  test('the right password is not blamed for a cipher that is lacking, or for damage', () => {
    const lock = (how) => String(openssl(`${how} -in key -passout pass:abcd ${LEGACY}`, { key: newKey() }));
    const [old, current, traditional] = ['pkcs8 -topk8 -v2 des', 'pkey -aes128', 'pkey -traditional -aes128'].map(lock);
    const opening = (key) => () => viewKey(key, { password: 'abcd' });
    expect(opening(current.replace(/\n.{64}(?=\n.*\n-)/, ''))).toThrow('damaged');
    expect(opening(traditional.replace(/\n\n./, '\n\n'))).toThrow('damaged');
    expect(opening(traditional.replace('AES-128', 'ROT-13'))).toThrow('neither Node nor this openssl has');
    vi.stubEnv('OPENSSL_MODULES', '/no/such');
    expect(opening(old)).toThrow('neither Node nor this openssl has');
    vi.stubEnv('PATH', '/no/such');
    expect(opening(old)).toThrow('needs openssl');
  });
});

test.each([
  ['rsa', 'pkcs1'],
  ['rsa', 'pkcs8'],
  ['ec', 'sec1'],
  ['ed25519', 'pkcs8'],
])('%s in the DER of %s', (kind, type) => {
  const key = newKey(kind);
  expect(keyStripPassphrase(createPrivateKey(key).export({ type, format: 'der' }), 'unused')).toBe(key);
});

test('a key whose halves do not belong together is damaged', () => {
  const [a, b] = [newKey(), newKey()].map((key) => createPrivateKey(key).export({ type: 'sec1', format: 'der' }));
  expect(() => viewKey(Buffer.concat([a.subarray(0, -64), b.subarray(-64)]))).toThrow('it is damaged');
});

test('bad input is refused', async () => {
  expect(() => viewKey(viewKey(newKey()).publicKey)).toThrow('has none');
  expect(() => viewKey(newKey().replace(/\n.{64}/, ''))).toThrow('damaged');
  expect(() => viewKey(newKey('x25519'))).toThrow('got x25519');
  await expect(genKeyRsa({ bits: 512 })).rejects.toThrow('from 1024 to 16384, got 512');
  await expect(genKeyRsa({ bits: 1e6 })).rejects.toThrow(RangeError);
  await expect(genKeyEc({ curve: 'nope' })).rejects.toThrow('got "nope"');
});
