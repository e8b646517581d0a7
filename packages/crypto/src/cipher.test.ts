import { randomBytes } from 'node:crypto';
import { installed } from '@shellac/testing';
import { expect, test } from 'vitest';
import { decrypt, encrypt } from './index.ts';
import { openssl, savedForms } from './pki/pki.fixture.ts';

const SEALED = 'U2FsdGVkX18kKNz3HzRC3jFWiSvwl+hU1w0os6V+V+c=\n';
const AES = 'aes-256-cbc -a -salt -pbkdf2 -iter 600000 -pass pass:pä$$ -in data';

// 16 bytes fill the last line exactly.
test.skipIf(!installed('openssl')).each([0, 16, 1000])('openssl and we read each other’s %i bytes', async (size) => {
  const data = randomBytes(size);
  const ours = await encrypt(data, 'pä$$');
  expect(ours).toMatch(/^(\S{64}\n)*\S{1,64}\n$/);
  expect(openssl(`${AES} -d`, { data: ours })).toEqual(data);
  expect(await decrypt(openssl(AES, { data }), 'pä$$')).toEqual(data);
});

test('a file that the first release wrote still opens', async () => {
  const file = `U2FsdGVkX1/1weOONsGQvDCtiIzCxgDbmvQkrKrjPTBFj2JluaqOy4hwR5LGuy1o
adBwd+Ty3uiAS/aL6QnWJQxq9JCXnI+PZpszZJVQucOOIeojgxcxFinKTBxptGhd
`;
  const plain = 'line one\r\nzwei: \xc3\xbc\n\0\xff\xfe and enough to fill a second line of base64';
  expect(await decrypt(file, 'pä$$ wörd')).toEqual(Buffer.from(plain, 'latin1'));
});

test('the salt is new each time', async () => {
  expect(new Set(await Promise.all([encrypt('a', 'pw'), encrypt('a', 'pw')])).size).toBe(2);
});

test('it does not matter how the text was saved', async () => {
  const plain = await Promise.all(savedForms(SEALED).map((form) => decrypt(form, 'pw')));
  expect(new Set(plain.map(String))).toEqual(new Set(['top secret\n']));
});

test('each failure has its own cause', async () => {
  await expect(decrypt(SEALED, 'wrong')).rejects.toMatchObject({ code: 'ERR_BAD_PASSWORD' });
  await expect(decrypt(SEALED.replace('RC3', 'R*C3'), 'pw')).rejects.toThrow('must be base64');
  await expect(decrypt(SEALED.slice(0, 32), 'pw')).rejects.toThrow('cut short');
  await expect(encrypt('a', '')).rejects.toThrow('not be empty');
  await expect(encrypt('a', 'caf\udce9')).rejects.toThrow('UTF-8');
  await expect(encrypt('a', 'é'.repeat(512))).rejects.toThrow('at most 1023 bytes');
  await expect(encrypt(new Uint8Array(2 ** 27 + 1), 'pw')).rejects.toThrow('at most 128 MiB');
});
