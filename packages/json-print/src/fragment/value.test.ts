import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeStr, fromDkvp, sanitise } from '../index.ts';
import { anyText } from '../json.fixture.ts';

test('escaped text comes back from JSON.parse', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(JSON.parse(`"${escapeStr(text)}"`)).toBe(text);
    }),
  );
});

test.each([
  ['"', '"'],
  ['""', ''],
  [':= ', ''],
  [`"a'`, `"a'`],
  ['\t" a := "=\r', 'a'],
  [':a', ':a'],
])('%j is cleaned to %j', (text, key) => {
  expect(sanitise(text)).toBe(key);
});

test('either side of a delimiter may be empty', () => {
  expect(['=a', 'a:', 'a'].map(fromDkvp)).toEqual([{ key: '', value: 'a' }, { key: 'a', value: '' }, undefined]);
});
