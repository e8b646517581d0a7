import { bash } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isEven, isFloat, isInteger, isNumeric, isOdd, isPositiveInteger } from './index.ts';

const pieces = fc.constantFrom(
  ...'0 1 7 8 a F 0x 0X . e E p + - inf Infinity NaN ,'.split(' '),
  ' ',
  '\t',
  '\n',
  '\v',
  '\xa0',
);

test.each([
  ['%d', isInteger],
  ['%f', isFloat],
])('the default is what printf %s takes in bash', (conversion, predicate) => {
  const words = fc.sample(fc.string({ unit: pieces, minLength: 1, maxLength: 5 }), 5000);
  const probe = 'for word in "${@:2}"; do printf -v _ "$1" "$word" 2>/dev/null; printf $?; done';
  const { stdout } = bash(probe, { args: [conversion, ...words] });
  const taken = words.filter((_, at) => stdout[at] === '0');
  expect(taken.length).toBeGreaterThan(100);
  expect(words.filter((word) => predicate(word))).toEqual(taken);
});

test('a final newline, or a letter after many digits, fails every test of text', () => {
  const strictly = (predicate) => (text) => predicate(text, { strict: true });
  for (const predicate of [isInteger, isFloat, strictly(isInteger), strictly(isFloat), isNumeric, isPositiveInteger]) {
    const digits = '1'.repeat(500_000);
    expect([digits, `${digits}z`, '1\n'].map((text) => predicate(text))).toEqual([true, false, false]);
  }
});

test('what is not an integer is neither odd nor even', () => {
  const values = [-3, -2, 0, 2n ** 64n + 1n, 1e300, 0.5, Number.NaN, Number.POSITIVE_INFINITY];
  expect(values.filter(isOdd)).toEqual([-3, 2n ** 64n + 1n]);
  expect(values.filter(isEven)).toEqual([-2, 0, 1e300]);
});
