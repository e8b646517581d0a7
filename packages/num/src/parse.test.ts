import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, parse } from './index.ts';

test('parse reads back what format writes, in every base and either case', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: 2, max: 36 }), (value, base) => {
      const text = format(value, { base });
      expect([text, text.toUpperCase()].map((each) => BigInt(parse(each, { base })))).toEqual([value, value]);
    }),
  );
});

test('a long run of digits is read whole', () => {
  expect(parse('z'.repeat(200_000), { base: 36 }) === 36n ** 200_000n - 1n).toBe(true);
});

test.each([
  [' -0.9\r\n', undefined, 0],
  ['9007199254740991', undefined, 9007199254740991],
  ['9007199254740992', undefined, 9007199254740992n],
  ['-0XFF', 16, -255],
  ['0b1', 2, 1],
  ['0b1', 16, 0xb1],
  ['-0', 7, 0],
])('%j in base %s is %s', (text, base, value) => {
  expect(parse(text, { base })).toBe(value);
});

test.each([
  ['', 10],
  ['0x', 16],
  ['0x1', 8],
  ['1.5', 10],
  ['0x-1', 16],
  ['\u212a', 36],
])('%j is malformed in base %s', (text, base) => {
  expect(() => parse(text, { base })).toThrow(SyntaxError);
});

test.each([0, 1, 37, 2.5])('there is no base %s', (base) => {
  expect(() => parse('1', { base })).toThrow(RangeError);
});
