import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './bash.fixture.ts';
import { chr, fromBase64, len, ord, rot13, toBase64, toHex, urlDecode, urlEncode } from './index.ts';

const texts = fc.string({ unit: 'binary' });

test('bytes are encoded as Node encodes them, and come back', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const buffer = Buffer.from(bytes);
      expect([toBase64(bytes), toHex(bytes)]).toEqual([buffer.toString('base64'), buffer.toString('hex')]);
      expect(fromBase64(toBase64(bytes), { bytes: true })).toEqual(bytes);
      expect(fromBase64(buffer.toString('base64url'), { bytes: true })).toEqual(bytes);
      expect(urlDecode(urlEncode(bytes), { bytes: true })).toEqual(bytes);
    }),
  );
});

test('text comes back, a byte order mark included', () => {
  fc.assert(
    fc.property(texts, (rest) => {
      const text = `\ufeff${rest}`;
      expect([fromBase64(toBase64(text)), urlDecode(urlEncode(text))]).toEqual([text, text]);
      expect(decodeURIComponent(urlEncode(text))).toBe(text);
      expect(urlEncode(text)).toMatch(/^([\w.~-]|%[\dA-F]{2})*$/);
    }),
  );
});

test('urlDecode agrees with URLSearchParams', () => {
  fc.assert(
    fc.property(textOf([...'%%+2g\\', '%25', '%2b', '%C3%a9']), (text) => {
      expect(urlDecode(text)).toBe(new URLSearchParams(`q=${text}`).get('q'));
    }),
  );
});

test('a large input is encoded whole, and wrapped lines are read', () => {
  const input = new Uint8Array(1_000_000).map((_, at) => at % 251);
  const wrapped = run(['base64'], { input }).stdout;
  expect(toBase64(input)).toBe(wrapped.replaceAll('\n', ''));
  expect(Buffer.compare(fromBase64(wrapped, { bytes: true }), input)).toBe(0);
});

test.each([
  ['YW J😀', 'each character must be in its alphabet, got "😀" at offset 4'],
  ['YQ==YQ==', 'only one or two = may end it, got "=Y"'],
  ['Y===', 'only one or two = may end it, got "==="'],
  ['YQ=', 'its length must make whole bytes, got 3 characters'],
  ['YWJj=', 'its length must make whole bytes, got 5 characters'],
  ['YWJjZ', 'its length must make whole bytes, got 5 characters'],
  ['/wA=', 'the result must be UTF-8, got the bytes ff00; pass { bytes: true } for those'],
])('%s is not base64 of a text: %s', (text, problem) => {
  expect(() => fromBase64(text)).toThrow(new SyntaxError(`Cannot decode base64: ${problem}`));
});

test('nothing silently becomes U+FFFD', () => {
  for (const encode of [urlEncode, urlDecode, toBase64, toHex, (text) => len(text, { bytes: true })]) {
    expect(() => encode('😀\udce9')).toThrow('a lone surrogate has no UTF-8, got "\\udce9" at offset 2');
  }
  expect(() => urlDecode('caf%E9')).toThrow(SyntaxError);
});

test('rot13 agrees with tr', () => {
  const input = `${String.fromCharCode(...Array(0x200).keys())}😀`;
  expect(rot13(input)).toBe(run(['tr', 'A-Za-z', 'N-ZA-Mn-za-m'], { input }).stdout);
});

test('chr is the reverse of ord, for scalar values alone', () => {
  const codes = [0, 0xd7ff, 0xe000, 0x10ffff];
  expect(codes.map(chr).map(ord)).toEqual(codes);
  for (const code of [-1, 1.5, 0xdfff, 0x110000]) expect(() => chr(code)).toThrow(`got ${code}`);
});
