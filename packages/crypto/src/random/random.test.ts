import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomInt } from '../index.ts';
import { expectUniform, times } from './distribution.fixture.ts';

test('a small range is uniform, both ends included', () => {
  expectUniform(
    times(60_000, () => randomInt(-2, 3)),
    [-2, -1, 0, 1, 2, 3],
  );
});

// Taking a remainder would make the first third of each of these ranges twice as likely as the others.
test.each([6n, 30n, 46n, 47n, 62n, 126n])('a range of 3 * 2^%i is uniform', (shift) => {
  const draws = times(9000, () => randomInt(0n, (3n << shift) - 1n));
  expectUniform(
    draws.map((draw) => draw >> shift),
    [0n, 1n, 2n],
  );
  expectUniform(
    draws.map((draw) => draw % 4n),
    [0n, 1n, 2n, 3n],
  );
});

test('the widest range of numbers loses no low bit', () => {
  const draws = times(6000, () => randomInt(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
  expectUniform(
    draws.map((draw) => `${Math.sign(draw)} ${Math.abs(draw % 2)}`),
    ['1 0', '1 1', '-1 0', '-1 1'],
  );
});

test('a draw is within its bounds', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: 0, max: 200 }), (min, bits) => {
      const max = min + 2n ** BigInt(bits) - 1n;
      const draw = randomInt(min, max);
      return draw >= min && draw <= max;
    }),
  );
  expect(randomInt(7, 7)).toBe(7);
});

test.each([
  [2, 1, 'got 2 and 1'],
  [0.5, 1, 'safe integers'],
  [0, 2 ** 53, 'safe integers'],
  [0, Number.NaN, 'got 0 and NaN'],
  [0, 5n, 'two bigints'],
])('%s to %s is refused', (min, max, message) => {
  expect(() => randomInt(min, max)).toThrow(RangeError);
  expect(() => randomInt(min, max)).toThrow(message);
});

test('the width of a range has a limit', () => {
  expect(() => randomInt(0n, 2n ** 65_536n)).toThrow('at most 65536 bits wide, got 65537');
});
