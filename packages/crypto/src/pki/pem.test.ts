import { generateKeyPairSync } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { expect, test } from 'vitest';
import { keyStripPassphrase, toPem } from '../index.ts';

const [first, second] = rootCertificates.map((pem) => `${pem}\n`);
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-16 without a mark', [utf16(first)]],
  ['UTF-16 after UTF-8', [Buffer.from(first), utf16(`\ufeff${second}`)]],
  ['UTF-8 after UTF-16', [utf16(`\ufeff${first}`), Buffer.from(second)]],
])('a bundle in %s is refused, and not read in part', (_, parts) => {
  expect(() => toPem(Buffer.concat(parts))).toThrow('UTF-16 without a byte order mark, or a mix');
});

test.each([
  ['plain', {}],
  ['encrypted under headers', { cipher: 'aes-128-cbc', passphrase: 'secret' }],
])('a key that is %s survives being pasted with a blank line after each', (_, encryption) => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = privateKey.export({ type: 'sec1', format: 'pem', ...encryption });
  expect(keyStripPassphrase(pem.replaceAll('\n', ' \r\n\r\n'), 'secret')).toBe(keyStripPassphrase(pem, 'secret'));
});
