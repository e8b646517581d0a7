import { checkPrimeSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { isPrime } from './index.ts';

test.each([0n, 2n ** 32n, 2n ** 64n, 10n ** 30n])('agrees with OpenSSL on the integers from %s', (start) => {
  const values = Array.from({ length: 2000 }, (_, at) => start + BigInt(at));
  expect(values.filter(isPrime)).toEqual(values.filter((value) => checkPrimeSync(value)));
});

test.each([
  [9, 149491n * 747451n * 34233211n],
  [12, 399165290221n * 798330580441n],
  [13, 1287836182261n * 2575672364521n],
])('the least composite that deceives the first %i bases is found out', (_, composite) => {
  expect(isPrime(composite)).toBe(false);
});

test('only an integer from 2 up can be prime', () => {
  expect([-7, 1, 2, 2.5, Number.NaN, Number.POSITIVE_INFINITY].filter(isPrime)).toEqual([2]);
});

test('a huge value is refused unless a small factor decides', () => {
  expect(isPrime(2n ** 1279n - 1n)).toBe(true);
  expect(isPrime(3n ** 100_000n)).toBe(false);
  expect(() => isPrime(2n ** 9689n - 1n)).toThrow('at most 4096 bits, got 9689');
});
