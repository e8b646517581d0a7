import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNatural, reverse, sortNatural } from './index.ts';

const piece = fc.constantFrom(...'...~~-_ 00129aabZé\uff21😀', '.tar', '.gz', '.7z', '1'.repeat(20));
const name = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));

test('the order is that of sort -V', () => {
  const names = fc.sample(name, 20_000);
  const { stdout } = run(['sort', '-V'], { input: `${names.join('\n')}\n`, env: { LC_ALL: 'C' } });
  const expected = stdout.split('\n').slice(0, -1);
  expect(sortNatural(names)).toEqual(expected);
  expect(names.toSorted(compareNatural)).toEqual(expected);
});

test('only equal strings tie', () => {
  expect(['1.0', '1.00', '01.0'].map((each) => Math.sign(compareNatural('1.0', each)))).toEqual([0, -1, 1]);
});

test('a byte that is not UTF-8 sorts as that byte', () => {
  expect(sortNatural(['\udcff', '😀', 'é', '\udc80'])).toEqual(['\udc80', 'é', '😀', '\udcff']);
});

test('a long name with many dots takes linear time', () => {
  const long = '.a'.repeat(300_000);
  expect(compareNatural(`${long}-2`, `${long}-10`)).toBeLessThan(0);
  expect(compareNatural(`x2${long}`, `x10${long}`)).toBeLessThan(0);
});

test('the argument is not changed', () => {
  const values = Object.freeze(['b', 'c', 'a']);
  expect([sortNatural(values).join(''), reverse(values).join('')]).toEqual(['abc', 'acb']);
});
