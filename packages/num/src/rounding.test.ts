import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finiteNumbers } from './decimal.fixture.ts';
import { ceiling, floor, round, trunc } from './index.ts';

test('ceiling, floor and trunc are those of Math, but for negative zero', () => {
  fc.assert(
    fc.property(fc.oneof(finiteNumbers, fc.double({ min: -9, max: 9, noNaN: true })), (value) => {
      const expected = [Math.ceil(value), Math.floor(value), Math.trunc(value)].map((each) => each + 0);
      expect([ceiling(value), floor(value), trunc(value)]).toEqual(expected);
    }),
  );
});

test('round sees the halves that binary hides, and no others', () => {
  expect(round(1.005, { places: 2, mode: 'halfExpand' })).toBe(1.01);
  expect(round(0.49999999999999994, { mode: 'halfExpand' })).toBe(0);
  expect(round(-0.5)).toBe(0);
});

test.each([ceiling, floor, trunc, round])('%o refuses what is not finite', (operation) => {
  expect(() => operation(Number.NaN)).toThrow(RangeError);
  expect(() => operation(Number.POSITIVE_INFINITY)).toThrow(RangeError);
});
