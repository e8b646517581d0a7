import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import { matchGlob, replaceGlob, stripAll, stripEnd, stripFirst, stripStart } from './index.ts';

const texts = textOf([...'aab*[]-\\é😀!/\n']);

test('matching and stripping agree with bash on any run of tokens', () => {
  // Bash is not consistent about a glob that ends in a lone backslash, or in the middle of a range.
  const globs = textOf([...'aab**??[[]]!^-\\é'], { maxLength: 6 }).filter((glob) => !/[-\\]$/.test(glob));
  const rows = sample(texts, globs);
  const expected = eachInBash('[[ $1 == $2 ]]; printf %s "$?|${1##$2}|${1#$2}|${1%%$2}|${1%$2}"', rows);
  const answer = (text, glob) => {
    const stripped = [stripStart, stripEnd].flatMap((strip) => [
      strip(text, glob),
      strip(text, glob, { shortest: true }),
    ]);
    return [matchGlob(text, glob) ? 0 : 1, ...stripped].join('|');
  };
  expect(differences(rows, answer, expected)).toEqual([]);
});

test('replacing agrees with bash', () => {
  const brackets = [
    '[ab]',
    '[!a]',
    '[^é]',
    '[]a]',
    '[\\]-]',
    '[*-a]',
    '[b-a]',
    '[[:alpha:]]',
    '[[:word:]]',
    '[[:no:]a]',
  ];
  const rows = sample(texts, textOf([...'ab**?é]', '\\[', '\\\\', ...brackets], { maxLength: 4 }));
  const expected = eachInBash('printf %s "${1//$2/X}|${1/$2/X}|${1/#$2/X}|${1/%$2/X}|${1//$2}|${1/$2}"', rows);
  const answer = (text, glob) => {
    const replaced = ['all', 'first', 'start', 'end'].map((at) => replaceGlob(text, glob, 'X', { at }));
    return [...replaced, stripAll(text, glob), stripFirst(text, glob)].join('|');
  };
  expect(differences(rows, answer, expected)).toEqual([]);
});

test('a text with its special characters escaped matches itself', () => {
  fc.assert(fc.property(texts, (text) => void expect(matchGlob(text, text.replace(/[*?[\\]/g, '\\$&'))).toBe(true)));
});

test('an unclosed bracket and a last backslash are literal', () => {
  expect(stripAll('a[b', '[*')).toBe('a');
  expect(matchGlob('[a', '[[:alpha:]')).toBe(true);
  expect(stripAll('a\\b', '\\')).toBe('ab');
  expect(matchGlob(`${'['.repeat(50_000)}]`, `${'['.repeat(50_000)}\\]`)).toBe(true);
});

test('a long line takes no more than a pass', () => {
  const long = 'a'.repeat(200_000);
  const glob = '*a*a*a*a*[bc]';
  expect(matchGlob(long, glob)).toBe(false);
  for (const strip of [stripAll, stripFirst, stripStart, stripEnd]) expect(strip(long, glob)).toBe(long);
  expect(stripAll(`b${long}`, 'a*b')).toBe(`b${long}`);
  expect(stripAll(long, '[a]')).toBe('');
});
