import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import * as str from './index.ts';

const ascii = Array.from({ length: 127 }, (_, code) => String.fromCharCode(code + 1));
const texts = fc.oneof(
  textOf([...ascii.slice(31, 126), ...'~~~==::##é😀\xa0']),
  textOf([...ascii, ...'é😀\x85\u2028\ufeff\ufffd']),
);

test('escape agrees with printf %q', () => {
  const rows = sample(texts);
  expect(differences(rows, str.escape, eachInBash('printf %q "$1"', rows))).toEqual([]);
});

test('so it does for bytes that are not UTF-8', () => {
  const pieces = ['61', '27', 'c3a9', 'c3', 'a9', 'e282', 'efbfbd', 'efbbbf', 'f09f9880', 'f09f', 'eda080', 'ff'];
  // Bash also escapes a character that is not assigned, and pieces that are cut short could join into one.
  const hex = textOf(pieces).filter((digits) => !/e282a9|f09fa9a9/.test(digits));
  const rows = sample(hex.map((digits) => Buffer.from(digits, 'hex')));
  expect(differences(rows, str.escape, eachInBash('printf %q "$1"', rows))).toEqual([]);
});

test('sh reads back the words of shellQuote', () => {
  const words = sample(texts).flat();
  const { stdout } = run(['sh'], { input: `printf '%s\\0' ${str.shellQuote(words)}` });
  expect(stdout.split('\0').slice(0, -1)).toEqual(words);
});

test('what no shell word can hold is refused', () => {
  for (const quote of [str.escape, str.shellQuote]) {
    expect(() => quote('a\0')).toThrow('a shell word cannot hold a NUL, got one at offset 1');
  }
  expect(() => str.escape('a\ud800')).toThrow('a lone surrogate has no UTF-8');
});

test('an unknown style is refused', () => {
  expect(() => str.quote('a', { style: 'toString' })).toThrow(/the style must be one of double, .* got "toString"/);
});
