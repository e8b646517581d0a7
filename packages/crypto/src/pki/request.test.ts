import { installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { genCsr, selfSigned, viewCert, viewCsr, viewKey } from '../index.ts';
import { issue, newKey, openssl, savedForms } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('requests', () => {
  const subject = '/O=Zürich, "A\\/B" \\+ $HOME/OU= x /CN=a.example';
  const altNames = ['a.example', '192.0.2.1', '*.b.example', '2001:db8::1'];
  const names = {
    subject: [
      { type: 'O', value: 'Zürich, "A/B" + $HOME' },
      { type: 'OU', value: ' x ' },
      { type: 'CN', value: 'a.example' },
    ],
    dnsNames: ['a.example', '*.b.example'],
    ipAddresses: ['192.0.2.1', '2001:db8::1'],
  };

  test.each(['rsa', 'ec', 'ed25519'])('what is asked for with an %s key is what is read back', async (type) => {
    const privateKey = newKey(type);
    const csr = await genCsr(privateKey, { subject, altNames });
    expect(await viewCsr(csr)).toEqual({ ...names, publicKey: viewKey(privateKey).publicKey, signatureValid: true });
    const made = await selfSigned(subject, { altNames, privateKey, days: 3 });
    const { notBefore, notAfter, ...info } = viewCert(made.cert);
    expect(info).toMatchObject(names);
    expect(Math.round((notAfter - notBefore) / 86_400_000)).toBe(3);
    expect(String(openssl('verify -check_ss_sig -CAfile cert cert', made))).toBe('cert: OK\n');
  });

  test('a request is read in any encoding, and a changed one has a bad signature', async () => {
    const { csr } = issue('/CN=a.example');
    const der = openssl('req -in csr -outform der', { csr });
    const expected = await viewCsr(csr);
    expect(expected).toMatchObject({ dnsNames: [], signatureValid: true });
    for (const form of [der, savedForms(String(csr)).at(-1)]) expect(await viewCsr(form)).toEqual(expected);
    der.write('b', der.indexOf('a.example'));
    expect(await viewCsr(der)).toMatchObject({ subject: [{ value: 'b.example' }], signatureValid: false });
  });

  test.each([
    [{ subject: 'CN=a' }, 'got "CN=a"'],
    [{ subject: '/CN=C++' }, 'backslash'],
    [{ subject: '/cn=a/O=b' }, '"cn"'],
    [{ subject: '/C=Germany' }, 'string too long'],
    ...['a,DNS:b', 'a b', '$HOME', 'a#b', '', 'é.example', 'fe80::1%lo'].map((name) => [
      { subject: '/CN=a', altNames: [name] },
      JSON.stringify(name),
    ]),
  ])('%j is refused', async (options, message) => {
    await expect(genCsr(newKey(), options)).rejects.toThrow(message);
  });
});
