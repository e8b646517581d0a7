import { run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { range } from './index.ts';

const MAX = Number.MAX_SAFE_INTEGER;

test('a range is that of seq', () => {
  const calls = [-4, 0, 1].flatMap((start) =>
    [-5, 0, 6].flatMap((end) => [-2, 1, 3].map((step) => [start, step, end])),
  );
  const { stdout } = run(['sh'], { input: calls.map((call) => `echo $(seq ${call.join(' ')})`).join('\n') });
  expect(calls.map(([start, step, end]) => `${range(start, end, { step }).join(' ')}\n`).join('')).toBe(stdout);
});

test('it is exact across all of the safe integers', () => {
  expect(range(-MAX, MAX, { step: 2 ** 52 + 1 })).toEqual([-MAX, 2 - 2 ** 52, 3, 2 ** 52 + 4]);
});

test.each([
  [0.5, 2, 1],
  [0, Infinity, 1],
  [MAX, MAX + 1, 1],
  [0, 1, 0],
  [0, 10_000_000, 1],
])('from %d to %d by %d is refused', (start, end, step) => {
  expect(() => range(start, end, { step })).toThrow(RangeError);
});
