import { installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import {
  certDates,
  certDaysLeft,
  certFingerprint,
  certSubject,
  formatName,
  toDer,
  validateExpiry,
  viewCert,
} from '../index.ts';
import { issue, newKey, openssl } from './pki.fixture.ts';

const DAY = 86_400_000;
const shown = (cert, flags) => String(openssl(`x509 -in cert -noout ${flags}`, { cert }));
const field = (cert, flags) => shown(cert, flags).replace(/^.*?=|\n$/g, '');

describe.skipIf(!installed('openssl'))('certificates', () => {
  test('the fields are those of openssl', () => {
    const issuer = issue('/O=Acme/CN=Root', { isCa: true });
    const altNames = 'DNS:a.example,email:a@example.com,IP:192.0.2.1,DNS:*.b.example,IP:2001:DB8:0:0:0:0:0:1';
    // Past 2049, a time is written in the other form.
    const { cert } = issue('/CN=first/CN=last', { issuer, altNames, days: 20_000 });
    expect(viewCert(cert)).toEqual({
      subject: [
        { type: 'CN', value: 'first' },
        { type: 'CN', value: 'last' },
      ],
      issuer: certSubject(issuer.cert),
      commonName: 'last',
      serial: field(cert, '-serial'),
      notBefore: new Date(field(cert, '-startdate')),
      notAfter: new Date(field(cert, '-enddate')),
      dnsNames: ['a.example', '*.b.example'],
      ipAddresses: ['192.0.2.1', '2001:db8::1'],
      signatureAlgorithm: 'ecdsa-with-SHA256',
      isCa: false,
    });
    expect(viewCert(issuer.cert)).toMatchObject({ isCa: true, dnsNames: [] });
    expect(certFingerprint(cert)).toBe(field(cert, '-fingerprint -sha256'));
    expect(() => certFingerprint(cert, { algorithm: 'nope' })).toThrow('got "nope"');
  });

  test.each(['0', '10', '0x80', '-5'])('the serial number %s', (serial) => {
    const { cert } = issue('/CN=a', { flags: ['-set_serial', serial] });
    expect(viewCert(cert).serial).toBe(field(cert, '-serial'));
  });

  test.each([
    ...['rsa', 'ec'].flatMap((type) =>
      ['-sha1', '-sha224', '-sha256', '-sha384', '-sha512'].map((hash) => [type, [hash]]),
    ),
    ['rsa', ['-sigopt', 'rsa_padding_mode:pss']],
    ['ed25519', []],
    ['ed448', []],
  ])('the algorithm of %s with %j has the name that openssl gives it', (type, flags) => {
    const { cert } = issue('/CN=a', {
      key: type === 'ed448' ? openssl('genpkey -algorithm ed448') : newKey(type),
      flags,
    });
    expect(viewCert(cert).signatureAlgorithm).toBe(/Signature Algorithm: (\S+)/.exec(shown(cert, '-text'))[1]);
  });

  test('another algorithm is given as its OID', () => {
    const { cert } = issue('/CN=a', { flags: ['-sha3-256'] });
    expect(viewCert(cert).signatureAlgorithm).toBe('2.16.840.1.101.3.4.3.10');
  });

  test('awkward names are read exactly, and written as openssl writes them', () => {
    const values = [
      'a, b',
      'a + CN=b',
      'say "hi"',
      'back\\41',
      ' edge ',
      '#1',
      'Zürich 😀',
      'a\nCN=b',
      '\x1b[2J',
      '<;>',
    ];
    const { cert } = issue(values.map((value) => `/OU=${value.replace(/[\\+]/g, '\\$&')}`).join(''));
    expect(certSubject(cert)).toEqual(values.map((value) => ({ type: 'OU', value })));
    expect(formatName(certSubject(cert))).toBe(field(cert, '-subject -nameopt oneline,-esc_msb'));
    expect(viewCert(cert)).not.toHaveProperty('commonName');
  });

  test('a name may be empty, or have two values in one part', () => {
    expect(certSubject(issue('/').cert)).toEqual([]);
    expect(formatName(certSubject(issue('/CN=a+UID=b').cert))).toBe('CN = a, UID = b');
  });

  test('a year below 100 is not taken for a recent one', () => {
    const der = Buffer.from(toDer(issue('/CN=a', { days: 20_000 }).cert));
    der.write('0001', der.indexOf('\x18\x0f2', 0, 'latin1') + 2);
    expect(certDates(der).notAfter.getUTCFullYear()).toBe(1);
  });

  test('expiry is judged to the millisecond', () => {
    const { cert } = issue('/CN=a');
    const { notBefore, notAfter } = certDates(cert);
    const at = (date, offset) => ({ at: new Date(date.getTime() + offset) });
    expect([-1, 0].map((offset) => validateExpiry(cert, at(notBefore, offset)))).toEqual([false, true]);
    expect([0, 1].map((offset) => validateExpiry(cert, { days: 2, ...at(notAfter, offset - 2 * DAY) }))).toEqual([
      true,
      false,
    ]);
    expect([-DAY, 1 - DAY, 0, 1].map((offset) => certDaysLeft(cert, at(notAfter, offset)))).toEqual([1, 0, 0, -1]);
    expect(validateExpiry('junk')).toBe(false);
    expect(() => validateExpiry(cert, { days: Number.NaN })).toThrow('got NaN');
    expect(() => certDaysLeft(cert, { at: new Date('never') })).toThrow(RangeError);
  });
});

test.skipIf(!installed('openssl')).each([
  ['basicConstraints=CA:TRUE', true],
  ['basicConstraints=critical,CA:TRUE,pathlen:0\nkeyUsage=keyCertSign', true],
  ['basicConstraints=CA:TRUE\nkeyUsage=digitalSignature', false],
  ['basicConstraints=CA:FALSE', false],
  ['keyUsage=keyCertSign', false],
])('with %j, isCa is %s', (extensions, expected) => {
  const { csr, key } = issue('/CN=a');
  const cert = openssl('x509 -req -in csr -signkey key -extfile extensions', { csr, key, extensions });
  expect(viewCert(cert).isCa).toBe(expected);
});
