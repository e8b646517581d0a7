import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimals } from './decimal.fixture.ts';
import { format, thousands, toFixed, zeroPadRight } from './index.ts';

test('toFixed rounds the digits that a number prints as', () => {
  expect([toFixed(1.005, 2, { mode: 'halfExpand' }), toFixed(8.345, 2), toFixed(-1e-7, 2)]).toEqual([
    '1.01',
    '8.34',
    '0.00',
  ]);
  expect([toFixed(1e21, 1), toFixed(2n ** 64n, 0)]).toEqual(['1000000000000000000000.0', '18446744073709551616']);
  expect(toFixed(0.1, 200)).toBe(`0.1${'0'.repeat(199)}`);
});

test('thousands groups as Intl does in English', () => {
  fc.assert(
    fc.property(decimals, (decimal) => {
      const intl = new Intl.NumberFormat('en', { minimumFractionDigits: decimal.places });
      expect(thousands(String(decimal))).toBe(intl.format(String(decimal)));
    }),
  );
});

test('a separator is literal text, and a long number is grouped whole', () => {
  expect(thousands(1234567, { separator: '$&' })).toBe('1$&234$&567');
  expect(thousands(`1${'000'.repeat(100_000)}`)).toBe(`1${',000'.repeat(100_000)}`);
});

test('a large number is written without an exponent', () => {
  expect([format(1e23), zeroPadRight(1e21)]).toEqual([`1${'0'.repeat(23)}`, `1${'0'.repeat(21)}`]);
});

test.each([
  [() => format(1.5), RangeError],
  [() => format(1, { base: 1 }), RangeError],
  [() => toFixed(1, -1), RangeError],
  [() => toFixed('1,5', 1), SyntaxError],
  [() => thousands(Number.NaN), RangeError],
  [() => zeroPadRight('+5'), SyntaxError],
  [() => zeroPadRight(0.5), RangeError],
  [() => zeroPadRight(5, 1e9), RangeError],
])('%s is refused', (call, kind) => {
  expect(call).toThrow(kind);
});
