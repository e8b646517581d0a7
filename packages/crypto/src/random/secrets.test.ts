import { expect, test } from 'vitest';
import { genPasswd, genPhrase } from '../index.ts';
import { expectUniform, times } from './distribution.fixture.ts';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

test.each([
  ['alnum', /[A-Za-z0-9]/],
  ['strong', /[A-Za-z0-9#$&+/<}^%@]/],
  ['printable', /[!-~]/],
])('%s is drawn uniformly', (charset, pattern) => {
  const text = times(100, () => genPasswd({ charset, length: 4096 })).join('');
  expectUniform(
    text,
    ASCII.filter((character) => pattern.test(character)),
  );
});

test('there are 128 syllables, drawn uniformly', () => {
  const syllables = times(40, () => genPasswd({ charset: 'syllables', length: 4096 }).match(/.+?[aeiouy]/g)).flat();
  expect(new Set(syllables).size).toBe(128);
  expectUniform(syllables, syllables);
});

test('each guarantee takes a random syllable of its own', () => {
  const options = { charset: 'syllables', length: 4, digit: true, upper: true, special: true };
  const shapes = times(4000, () => genPasswd(options)).map((password) =>
    password
      .replace(/\d/, '9')
      .replace(/[^a-z\d]/i, '!')
      .replace(/[a-z]+?[aeiouy]/gi, (unit) => (unit < 'a' ? 'A' : 'a')),
  );
  expect(new Set(shapes.map((shape) => [...shape].sort().join('')))).toEqual(new Set(['!9Aa']));
  for (const mark of '!9A')
    expectUniform(
      shapes.map((shape) => shape.indexOf(mark)),
      [0, 1, 2, 3],
    );
});

test('the defaults are 20 characters and 6 words', () => {
  expect(genPasswd()).toMatch(/^[A-Za-z0-9]{20}$/);
  expect(genPhrase()).toMatch(/^([A-Z][a-z]{2,}){6}$/);
});

test('the default list has 2048 words', () => {
  const words = times(100, () => genPhrase({ words: 1024, separator: ' ' }).split(' ')).flat();
  expect(new Set(words).size).toBe(2048);
});

test('words are drawn uniformly, and the included one may stand anywhere', () => {
  const options = { words: 3, separator: ' ', include: '$&', wordList: ['élan', '𐐨x', 'kiwi'] };
  const phrases = times(6000, () => genPhrase(options).split(' '));
  expectUniform(
    phrases.map((words) => words.indexOf('[$&]')),
    [0, 1, 2],
  );
  expectUniform(
    phrases.flat().filter((word) => word !== '[$&]'),
    ['Élan', '𐐀x', 'Kiwi'],
  );
});

test.each([
  [genPasswd, { length: 3 }, 'from 4 to 4096, got 3'],
  [genPasswd, { length: 1e9 }, 'got 1000000000'],
  [genPasswd, { charset: 'toString' }, 'got "toString"'],
  [genPhrase, { words: 1025 }, 'from 1 to 1024'],
  [genPhrase, { words: 1, include: 'bank' }, 'from 2 to 1024'],
  [genPhrase, { wordList: [] }, 'list is empty'],
])('%o refuses %j', (make, options, message) => {
  expect(() => make(options)).toThrow(message);
});
