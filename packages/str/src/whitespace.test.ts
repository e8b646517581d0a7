import { run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { sample, textOf } from './bash.fixture.ts';
import { collapse, expandTabs, rtrim, trimAll } from './index.ts';

test.each([1, 3, 8])('expandTabs agrees with expand -t %i', (tabSize) => {
  const input = sample(textOf([...'ab \t\t\n'])).join('');
  expect(expandTabs(input, { tabSize })).toBe(run(['expand', '-t', `${tabSize}`], { input }).stdout);
});

test.each([0, 1.5, Number.NaN, 1_000_001])('a tab size of %d is refused', (tabSize) => {
  expect(() => expandTabs('a', { tabSize })).toThrow(`must be an integer from 1 to 1000000, got ${tabSize}`);
});

test('every kind of whitespace collapses', () => {
  expect(collapse('\ufeffa\u00a0b \r\nc\u2028')).toBe(' a b c ');
});

test('a long line takes one pass', () => {
  const spaced = `a${' '.repeat(1_000_000)}b`;
  expect([rtrim(spaced), trimAll(spaced), expandTabs(spaced)]).toEqual([spaced, 'a b', spaced]);
});
