import { installed } from '@shellac/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { certJoin, certSplit, createP12, createP12Truststore, toDer, toPem, viewCert } from '../index.ts';
import { issue, openssl, savedForms } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('bundles', () => {
  test('PEM and DER are those of openssl, however the file was saved', () => {
    const { cert } = issue('/CN=a');
    const der = openssl('x509 -in cert -outform der', { cert });
    expect(toDer(cert)).toEqual(der);
    const forms = [
      der,
      new Uint8Array(der),
      cert.replace(/^/gm, '    '),
      cert.replaceAll('\n', ' '),
      `0 s:CN=a\n${cert}`,
    ];
    for (const form of [...forms, ...savedForms(cert)]) expect(toPem(form)).toBe(cert);
  });

  test('every certificate is found, and nothing else', () => {
    const [a, b] = [issue('/CN=a'), issue('/CN=b')];
    expect(certSplit(`note\n${a.cert.trim()}${b.cert}${a.key}${a.csr}`)).toEqual([a.cert, b.cert]);
    expect(certSplit(Buffer.concat([toDer(a.cert), toDer(b.cert)]))).toEqual([a.cert, b.cert]);
    expect(certJoin([toDer(b.cert), a.cert + b.cert])).toBe(b.cert + a.cert + b.cert);
    expect(certSplit(a.key)).toEqual([]);
    expect(() => certJoin([a.cert, a.key])).toThrow('has none');
  });

  test('a damaged certificate is never dropped from a bundle', () => {
    const { cert } = issue('/CN=a');
    expect(() => certSplit(cert + cert.slice(0, 200))).toThrow('lacks its END line');
    expect(() => certSplit(cert.slice(0, 200) + cert)).toThrow('lacks its END line');
    expect(() => certSplit(cert.slice(200) + cert)).toThrow('lacks its BEGIN line');
    expect(() => certSplit(cert + cert.replace('MII', 'M*II'))).toThrow('not valid base64');
    expect(() => certSplit(cert + cert.replace(/\n.{64}/, ''))).toThrow('number 2 is damaged');
    expect(() => certSplit(toDer(cert).subarray(0, -1))).toThrow('cut short');
    const padded = Buffer.concat([toDer(cert), Buffer.from('more')]).toString('base64');
    expect(() => certSplit(cert.replace(/\n[^-]+/, padded))).toThrow('number 1 is damaged');
  });

  test('trust settings are kept, or else the conversion is refused', async () => {
    const { cert, key } = issue('/CN=a');
    const marked = String(openssl('x509 -in cert -addreject serverAuth -setalias mine', { cert }));
    expect(viewCert(marked)).toEqual(viewCert(cert));
    expect(certSplit(certJoin([marked, cert]))).toEqual([marked, cert]);
    expect(toPem(openssl('x509 -in cert -trustout', { cert }))).toBe(cert);
    expect(() => toDer(marked)).toThrow('trust settings');
    await expect(createP12(key, [marked], { password: 'pw' })).rejects.toThrow('trust settings');
    await expect(createP12Truststore([cert + marked], { password: 'pw' })).rejects.toThrow('trust settings');
  });

  test('any changed byte gives fields or a SyntaxError', () => {
    const der = toDer(issue('/CN=a', { altNames: 'DNS:a,IP:::1' }).cert);
    const property = fc.property(fc.nat(der.length - 1), fc.nat(255), (at, byte) => {
      try {
        expect(viewCert(new Uint8Array(der).with(at, byte)).notAfter.getTime()).not.toBeNaN();
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxError);
      }
    });
    fc.assert(property);
  });
});

test('huge input is read in one pass, or refused', () => {
  expect(certSplit('-'.repeat(4e6) + '-----BEGIN A'.repeat(4e5))).toEqual([]);
  expect(() => certSplit(Buffer.alloc(2 ** 24 + 1))).toThrow('at most 16 MiB');
});
