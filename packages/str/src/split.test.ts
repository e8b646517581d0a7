import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sample, textOf } from './bash.fixture.ts';
import { chunk, count, csvWrap, len, n2c, split, wordCount } from './index.ts';

const texts = textOf([...'aa, é😀\n']);

test('CR ends the lines of a text that has no LF', () => {
  expect([n2c('a\rb\r'), n2c('a\rb\nc\n')]).toEqual(['a,b', 'a\rb,c']);
});

test('fields add up to the text, and there is one more than there are delimiters', () => {
  fc.assert(
    fc.property(texts, fc.constantFrom(',', 'aa', '😀'), (text, delimiter) => {
      expect(split(text, delimiter)).toEqual(text.split(delimiter));
      expect(count(text, delimiter)).toBe(text.split(delimiter).length - 1);
      expect(split(text)).toHaveLength(wordCount(text));
    }),
  );
});

test('chunks add up to the text, and all but the last are full', () => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 4 }), (text, size) => {
      const pieces = chunk(text, size);
      expect(pieces.join('')).toBe(text);
      expect(pieces).toHaveLength(Math.ceil(len(text) / size));
      expect(pieces.slice(0, -1).filter((piece) => [...piece].length !== size)).toEqual([]);
    }),
  );
});

test('the counts agree with wc, and n2c with paste', () => {
  const input = `${sample(texts).join('')}\n`;
  const counts = split(run(['wc', '-wmc'], { input }).stdout).map(Number);
  expect([wordCount(input), len(input), len(input, { bytes: true })]).toEqual(counts);
  expect(`${n2c(input)}\n`).toBe(run(['paste', '-sd,', '-'], { input }).stdout);
});

test('csvWrap counts commas across lines', () => {
  expect(csvWrap('a,b\nc,d,', { perLine: 2 })).toBe('a,b\nc,\\\nd,');
});

test.each([() => split('a', ''), () => count('a', ''), () => chunk('a', 0), () => csvWrap('a', { perLine: 0 })])(
  '%s is refused',
  (call) => expect(call).toThrow(RangeError),
);
