import { expect, test } from 'vitest';
import { cycle, toggle } from './index.ts';

test('a cycle reads its values, and refuses none, at the call', () => {
  const values = [1, 2];
  const turns = cycle(values);
  values.length = 0;
  const [first, second, third] = turns;
  expect([first, second, third]).toEqual([1, 2, 1]);
  expect(() => cycle(values)).toThrow(RangeError);
});

test('toggle has the equality of Set', () => {
  expect([toggle(Number.NaN, Number.NaN, 1), toggle(-0, 1, 0)]).toEqual([1, 1]);
  expect(() => toggle('1', 1, 2n)).toThrow('must be 1 or 2, got "1"');
});
