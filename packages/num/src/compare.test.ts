import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finiteNumbers } from './decimal.fixture.ts';
import { compare } from './index.ts';

test('numbers compare as they do natively', () => {
  fc.assert(
    fc.property(finiteNumbers, finiteNumbers, (a, b) => {
      expect(compare(a, String(b))).toBe(Number(a > b) - Number(a < b));
    }),
  );
});

test('a number is taken as it prints', () => {
  expect([compare(1e23, 10n ** 23n), compare('0x10', 16), compare(2 ** 53, '9007199254740993')]).toEqual([0, 0, -1]);
});
