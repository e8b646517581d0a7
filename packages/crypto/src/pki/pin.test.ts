import { installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { publicKeyPin, toDer } from '../index.ts';
import { issue, newKey, openssl, savedForms } from './pki.fixture.ts';

describe.skipIf(!installed('openssl'))('a pin', () => {
  test.each(['rsa', 'ec', 'ed25519'])('of an %s key is that of openssl, from every form', (type) => {
    const { key, cert } = issue('/CN=app', { key: newKey(type) });
    const converted = (flags) => openssl(`pkey -in key ${flags}`, { key });
    const der = converted('-pubout -outform der');
    const pin = openssl('dgst -sha256 -binary der', { der }).toString('base64');
    const forms = [
      ...savedForms(key),
      cert + newKey(),
      toDer(cert),
      der,
      ...['-pubout', '-outform der'].map(converted),
    ];
    expect(forms.map((form) => publicKeyPin(form))).toEqual(forms.map(() => pin));

    const locked = converted('-aes256 -passout pass:hunter2');
    expect(publicKeyPin(locked, { password: 'hunter2' })).toBe(pin);
    expect(() => publicKeyPin(locked)).toThrow(expect.objectContaining({ code: 'ERR_BAD_PASSWORD' }));
  });

  test('of no key is an error', () => {
    expect(() => publicKeyPin('')).toThrow('no key or certificate');
  });
});
