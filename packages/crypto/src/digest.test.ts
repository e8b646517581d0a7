import { randomBytes } from 'node:crypto';
import { enterScratch, installed } from '@shellac/testing';
import { expect, test } from 'vitest';
import { dgst, dgstSign, dgstVerify, viewKey } from './index.ts';
import { newKey, openssl, savedForms } from './pki/pki.fixture.ts';

const data = randomBytes(2_500_000);

test.skipIf(!installed('openssl')).each(['rsa', 'ec'])(
  'openssl and we accept each other’s %s signatures',
  async (type) => {
    enterScratch({ data, other: data.subarray(1) });
    const [key, options] = [newKey(type), { algorithm: 'sha384' }];
    const { publicKey } = viewKey(key);
    const ours = await dgstSign('data', key, options);
    expect(String(openssl('dgst -sha384 -verify publicKey -signature ours data', { publicKey, ours, data }))).toBe(
      'Verified OK\n',
    );
    const theirs = openssl('dgst -sha384 -sign key data', { key, data });
    for (const form of savedForms(publicKey)) expect(await dgstVerify('data', theirs, form, options)).toBe(true);
    expect(await dgstVerify('other', theirs, publicKey, options)).toBe(false);
    expect(await dgstVerify('data', theirs, publicKey)).toBe(false);
    expect(await dgstVerify('data', new Uint8Array(), publicKey, options)).toBe(false);
    expect(`${await dgst('data', options)} *data\n`).toBe(String(openssl('dgst -sha384 -r data', { data })));
  },
);

test('what cannot be read is an error, and not a bad signature', async () => {
  enterScratch({ data: 'x', 'folder/': '' });
  const { publicKey } = viewKey(newKey());
  await expect(dgstVerify('data', data, 'junk')).rejects.toThrow('Cannot read a public key');
  await expect(dgstVerify('folder', data, publicKey)).rejects.toMatchObject({ code: 'EISDIR', path: 'folder' });
  await expect(dgstSign('data', newKey('ed25519'))).rejects.toThrow('RSA or EC, got ed25519');
});

test('a signal stops the reading of an endless file', async () => {
  await expect(dgst('/dev/zero', { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: 'TimeoutError' });
});
