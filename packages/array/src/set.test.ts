import { expect, test } from 'vitest';
import { dedup, diff, intersect, union } from './index.ts';

test('equality is that of Set, and an argument need be iterable only once', () => {
  const a = () => [Number.NaN, 1, '1', Number.NaN].values();
  const b = () => ['1', Number.NaN, null].values();
  expect([dedup(a()), diff(a(), b())]).toEqual([[Number.NaN, 1, '1'], [1]]);
  expect(intersect(a(), b())).toEqual([Number.NaN, '1', Number.NaN]);
  expect(union(a(), b())).toEqual([Number.NaN, 1, '1', null]);
});
