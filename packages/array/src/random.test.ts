import { expect, onTestFinished, test, vi } from 'vitest';
import { randomElement, range, shuffle } from './index.ts';

test('each sequence of choices gives another order, so all are equally likely', () => {
  const orders = range(0, 23).map((seed) => {
    const fractions = [(seed % 4) / 4, ((seed >> 2) % 3) / 3 + 0.1, Math.floor(seed / 12) / 2];
    return shuffle(Object.freeze([...'abcd']), { random: () => fractions.shift() }).join('');
  });
  expect(new Set(orders).size).toBe(24);
});

test('the default source reaches every order, and shuffles more than one pool', () => {
  expect(new Set(Array.from({ length: 1000 }, () => shuffle('abc').join(''))).size).toBe(6);
  const values = range(1, 10_000);
  const shuffled = shuffle(values);
  expect(shuffled).not.toEqual(values);
  expect(shuffled.toSorted((a, b) => a - b)).toEqual(values);
});

test('a random word that would favour the first element is drawn again', () => {
  const words = [2 ** 32 - 1, 4];
  const source = vi.spyOn(crypto, 'getRandomValues').mockImplementation((pool) => pool.fill(words.shift()));
  onTestFinished(() => source.mockRestore());
  expect(randomElement(['a', 'b', 'c'])).toBe('b');
});

test.each([1, -0.1, Number.NaN])('a source that gives %d is refused', (fraction) => {
  expect(() => shuffle([1, 2], { random: () => fraction })).toThrow(RangeError);
});
