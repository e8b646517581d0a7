import { expect, test } from 'vitest';
import { sum } from './index.ts';

const MAX = Number.MAX_SAFE_INTEGER;

test('nothing is lost on the way to the total', () => {
  expect([sum([]), sum(Array(10).fill(0.1)), sum([1e300, 1, -1e300]), sum([MAX, 2, -2])]).toEqual([0, 1, 1, MAX]);
  expect([[0.1, 0.2], [5]].map(sum)).toEqual([0.3, 5]);
  expect(sum([MAX, MAX, 1n], { bigint: true })).toBe(2n ** 54n - 1n);
});

test('what has no exact total is refused', () => {
  for (const values of [[Number.NaN], [Infinity], [-MAX, -1]]) expect(() => sum(values)).toThrow(RangeError);
  expect(() => sum([0.5, 0.5], { bigint: true })).toThrow('must be an integer, got 0.5');
});
