import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMS } from '../forms.fixture.ts';
import { Transcoder } from '../index.ts';

function converted(bytes, size, options) {
  const transcoder = new Transcoder('sample', options);
  const pieces = [];
  for (let at = 0; at < bytes.length; at += size) pieces.push(transcoder.push(bytes.subarray(at, at + size)));
  return Buffer.concat([...pieces, transcoder.end()]).toString();
}

test.each(FORMS)('%s gives the same text, however it is cut', (name, save) => {
  const text = fc.string({ unit: fc.constantFrom('a', '上', '😀', '\n', '\r') });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 9 }), (original, size) => {
      const saved = /CRLF|LE/.test(name) ? original.replaceAll('\n', '\r\n') : original;
      expect(converted(save(original), size, { keepCr: true })).toBe(saved);
      expect(converted(save(original), size)).toBe(saved.includes('\n') ? saved : saved.replaceAll('\r', '\n'));
    }),
  );
});

test.each([
  ['fffe0000 61000000', 'got UTF-32'],
  ['fffe 00d8', 'not valid UTF-16'],
  ['6100 6200 0a00', 'without a byte order mark'],
  ['0061 0062 0063 000a', 'without a byte order mark'],
])('the bytes %s are refused', (hex, message) => {
  expect(() => converted(Buffer.from(hex.replaceAll(' ', ''), 'hex'), 99)).toThrow(message);
});

test.each(['a\0b\0c\0d\0', 'a\0b\0c\0\n'])('the list %j is not taken for UTF-16', (list) => {
  expect(converted(Buffer.from(list), 99)).toBe(list);
});
