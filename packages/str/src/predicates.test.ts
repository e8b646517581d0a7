import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import {
  contains,
  containsOnly,
  endsWith,
  equalFold,
  isAlpha,
  isBase64,
  isDigits,
  isEmail,
  isHex,
  isInt,
  removeSuffix,
  startsWith,
} from './index.ts';

test('a lone surrogate is not found in half of an emoji', () => {
  expect([startsWith('📩', '\ud83d'), endsWith('📩', '\udce9'), contains('📩', '\udce9')]).toEqual([
    false,
    false,
    false,
  ]);
  expect([endsWith('caf\udce9', '\udce9'), contains('📩\udce9', '\udce9')]).toEqual([true, true]);
  expect(removeSuffix('📩', '\udce9')).toBe('📩');
});

test('case folds across scripts, with any form of sigma', () => {
  expect(equalFold('ΟΔΟΣ', 'οδοσ')).toBe(true);
  expect([equalFold('ẞ', 'ß'), equalFold('ẞ', 'ss')]).toEqual([true, true]);
  expect(equalFold('e', 'é')).toBe(false);
});

test('the ASCII tests refuse look-alikes and a final newline', () => {
  expect(['\u212a', 'ſ', 'a\n'].filter(isAlpha)).toEqual([]);
  for (const accepts of [isDigits, isInt, isHex]) expect(['٣', '１', '1\n', '1'].filter(accepts)).toEqual(['1']);
});

test.each([
  [']\\!^', '!^\\]', true],
  ['-', 'a-', true],
  ['b', '-a', false],
  ['b', '!a', false],
  ['😁é', '😀-😂[:lower:]', true],
])('%j has only characters of %j: %s', (text, set, expected) => {
  expect(containsOnly(text, set)).toBe(expected);
});

test('a malformed set is refused, even for the empty text', () => {
  expect(() => containsOnly('', 'z-a')).toThrow(
    new RangeError('Cannot read a set: a range must not run backwards, got "z-a"'),
  );
  expect(() => containsOnly('', '[:letter:]')).toThrow('there is no class [:letter:]');
});

test('all that Node writes as base64 passes', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), (bytes) => {
      expect(isBase64(Buffer.from(bytes).toString('base64'))).toBe(true);
    }),
  );
});

test('isEmail agrees with the grammar, as bash matches it', () => {
  const [word, label] = ['[a1+-]+', '[a1]([a1-]*[a1])?'];
  const grammar = `^${word}(\\.${word})*@(${label}\\.)+a[a1-]*[a1]$`;
  const part = textOf([...'aaaaaa1..-+@'], { minLength: 1, maxLength: 6 });
  const rows = sample(fc.tuple(part, part, part).map(([local, host, top]) => `${local}@${host}.${top}`));
  const expected = eachInBash(`grammar='${grammar}'; [[ $1 =~ $grammar ]]; printf $?`, rows);
  expect(expected).toContain('0');
  expect(differences(rows, (text) => (isEmail(text) ? '0' : '1'), expected)).toEqual([]);
});

test('isEmail takes one pass over a long text', () => {
  const long = 'a.a-a'.repeat(200_000);
  expect([`${long}@${long}`, `${long}@${long}!`, long].map(isEmail)).toEqual([true, false, false]);
});
