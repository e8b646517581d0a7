import { expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import { altCaps, lcfirst, slug, swapCase, toLower, toUpper, ucfirst, ucwords } from './index.ts';

test('case mapping agrees with the expansions of bash', () => {
  const rows = sample(textOf([...'aB éÉжЖ𐐀𐐨1-']));
  const maps = [toUpper, toLower, ucfirst, lcfirst, swapCase, (text) => swapCase(text, { first: true })];
  const expected = eachInBash('printf %s "${1^^}|${1,,}|${1^}|${1,}|${1~~}|${1~}"', rows);
  expect(differences(rows, (text) => maps.map((map) => map(text)).join('|'), expected)).toEqual([]);
});

test('any whitespace parts words, and a character is a code point', () => {
  expect(ucwords('a\tb\nc\u00a0𐐨𐐨')).toBe('A\tB\nC\u00a0𐐀𐐨');
  expect(altCaps('😀a\nbc')).toBe('😀a\nBc');
});

test.each([
  ['ﬁle №５', 'file-no5'],
  ['İstanbul', 'istanbul'],
  ['Cre\u0300me', 'creme'],
  ['GROẞE Œuvre, Ærø', 'grosse-oeuvre-aero'],
  ['Þórður Đặng ıslak Ħamrun', 'thordur-dang-islak-hamrun'],
  ['Ǿ ǽ coŀlegi Ŋɔɛ Ɗanƙa', 'o-ae-collegi-noe-danka'],
  ['日本 2024', '2024'],
])('the slug of %s is %s', (text, expected) => {
  expect(slug(text)).toBe(expected);
});

test('no Latin letter of a European language breaks a word', () => {
  const letters = Array.from({ length: 0x180 - 0xc0 }, (_, at) => String.fromCodePoint(0xc0 + at));
  expect(letters.filter((letter) => !/^a[a-z]+a$/.test(slug(`a${letter}a`)))).toEqual(['×', '÷']);
});

test('a long run of accents takes no time to drop', () => {
  expect(slug(`a${'\u0301\u0323'.repeat(500_000)}b`)).toBe('ab');
});
