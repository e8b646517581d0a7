import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './bash.fixture.ts';
import { reverse, rotate, shuffle } from './index.ts';

const texts = textOf([...'ab é😀', '\udce9']);

test('reverse keeps characters whole, at any length', () => {
  fc.assert(fc.property(texts, (text) => void expect(reverse(text)).toBe([...text].reverse().join(''))));
  expect(reverse('a😀'.repeat(200_000))).toBe('😀a'.repeat(200_000));
});

test('a rotation is that many single steps, and the opposite one undoes it', () => {
  fc.assert(
    fc.property(texts, fc.nat(30), (text, shift) => {
      const characters = [...text];
      for (let step = 0; step < shift; step++) characters.unshift(...characters.splice(-1));
      expect(rotate(text, shift)).toBe(characters.join(''));
      expect(rotate(rotate(text, shift), -shift)).toBe(text);
    }),
  );
});

test('each order of a word comes from exactly one run of choices', () => {
  const orders = [0, 1 / 3, 2 / 3].flatMap((first) =>
    [0, 1 / 2].map((second) => {
      const choices = [first, second];
      return shuffle(' ab😀\tc', { random: () => choices.shift() });
    }),
  );
  expect(orders.sort()).toEqual(['ab😀', 'a😀b', 'ba😀', 'b😀a', '😀ab', '😀ba'].map((word) => ` ${word}\tc`));
});

test('a random number out of range is refused', () => {
  expect(() => shuffle('ab', { random: () => 1 })).toThrow('must be at least 0 and below 1, got 1');
});
