import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectType } from './index.ts';

test.each([
  ['integer', [' \t12', '-0xff', '0XFF', '0x1e3']],
  ['float', [' 1.5', '+5.e-3', '.5E3']],
  ['string', [' ', '+', '.', 'e3', '1e', '0x', '0x1.8', '0b1', '1\n', '\n1', ' true', '- 1', '１', 'Infinity']],
])('%s', (type, values) => {
  expect(values.filter((value) => detectType(value) !== type)).toEqual([]);
});

test('a finite number, as JavaScript prints it, is an integer or a float', () => {
  fc.assert(
    fc.property(fc.oneof(fc.bigInt(), fc.double({ noNaN: true, noDefaultInfinity: true })), (value) => {
      expect(detectType(String(value))).toBe(/[.e]/.test(String(value)) ? 'float' : 'integer');
    }),
  );
});

test('a long near miss is a string', () => {
  expect(detectType(`${' '.repeat(1e6)}${'1'.repeat(1e6)}x`)).toBe('string');
});
