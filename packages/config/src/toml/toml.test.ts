import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal } from '../edits.fixture.ts';
import { read } from '../index.ts';

test.each([
  ["[a] # one\nb = 'x'  # two\nc = 1_000\n", 'a.b', 'y', "[a] # one\nb = 'y'  # two\nc = 1_000\n"],
  ['[a]\n  b=1\n\n[c]\n', 'a."x.y"', true, '[a]\n  b=1\n  "x.y"=true\n\n[c]\n'],
  ['# top\n\n# about a\n[a]\n', 'b', 1, '# top\n\nb = 1\n\n# about a\n[a]\n'],
  ['a.b = 1\nc = 2\n', 'a.d', 3, 'a.b = 1\na.d = 3\nc = 2\n'],
  ['a = { b = 1 }\n', 'a.c.d', 2, 'a = { b = 1, c = { d = 2 } }\n'],
  ['[t.a]\nx = 1\n\n# about z\n[z]\n', 't.b.c.y', 2, '[t.a]\nx = 1\n\n[t.b.c]\ny = 2\n\n# about z\n[z]\n'],
  ['[t.a]\n', 't.b', 1, '[t.a]\n\n[t]\nb = 1\n'],
  ['[[a]]\nb = 1\n\n[[a]]\nb = 2\n', 'a[0].c.d', 3, '[[a]]\nb = 1\n\n[a.c]\nd = 3\n\n[[a]]\nb = 2\n'],
  ['[[a]]\nb = 1\n\n[z]\n', 'a[1].b', 2, '[[a]]\nb = 1\n\n[[a]]\nb = 2\n\n[z]\n'],
  ['[a]\nb = 1 # stays\nc = 2\n', 'a', { b: 1, d: 3 }, '[a]\nb = 1 # stays\nd = 3\n'],
  ['a = [\n    1,\n]\n', 'a', [2, 3], 'a = [\n    2,\n    3,\n]\n'],
  ['a = 2001-02-03\n', 'a', '2002-03-04', 'a = 2002-03-04\n'],
  ['a = 1\n\n[b]\nc = 1\n\n[b.d]\n\n# about e\n[e]\n', 'b', undefined, 'a = 1\n\n# about e\n[e]\n'],
  ['a = { b.c = 1, d = 2, b.e = 3 }\n', 'a.b', undefined, 'a = { d = 2 }\n'],
])('in %j, %s becomes %o', (...edit) => expectEdit('f.toml', ...edit));

test.each([
  ['', 'a', null, 'TOML has no null'],
  ['', 'a', 2n ** 63n, 'must fit in 64 bits'],
  ['[[a]]\n', 'a[1]', 1, 'must be an object, got a number'],
])('in %j, %s cannot become %o', (...edit) => expectRefusal('f.toml', ...edit));

test.each([
  ['a = 1\na = 2\n', 2],
  ['[a]\n[b]\n[a]\n', 3],
  ['a = 1\nb = x\n', 2],
  ['a = 1\nb = "x\nc = 2\n', 2],
])('%j is malformed at line %i', (text, line) => expectMalformed('f.toml', text, line));

test('numbers keep their value, and dates are their text', () => {
  enterScratch({
    'f.toml': 'a = [0xff, +1_0.5, -inf, 9223372036854775807, 1979-05-27T07:32:00.999999-07:00, 07:32:00]',
  });
  expect(read('f.toml').a).toEqual([
    255,
    10.5,
    -Infinity,
    2n ** 63n - 1n,
    '1979-05-27T07:32:00.999999-07:00',
    '07:32:00',
  ]);
});
