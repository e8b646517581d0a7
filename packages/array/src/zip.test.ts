import { expect, test } from 'vitest';
import { cycle, zip } from './index.ts';

test('zip ends with the shorter, on either side', () => {
  expect(zip('abc', cycle([1, 2])).join(' ')).toBe('a,1 b,2 c,1');
  expect(zip(cycle([1, 2]), [undefined])).toEqual([[1, undefined]]);
  expect(zip([], cycle([1]))).toEqual([]);
});

test('zip closes the longer', () => {
  const closed = [];
  function* endless(name) {
    try {
      for (;;) yield name;
    } finally {
      closed.push(name);
    }
  }
  zip(endless('first'), [1]);
  zip([1], endless('second'));
  expect(closed).toEqual(['first', 'second']);
});
