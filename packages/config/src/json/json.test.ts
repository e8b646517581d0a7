import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { expectEdit, expectMalformed, expectRefusal } from '../edits.fixture.ts';
import { get, read, set } from '../index.ts';

test.each([
  ['{"a": 1.50, "b": 12345678901234567890, "c": 1}', 'c', 2, '{"a": 1.50, "b": 12345678901234567890, "c": 2}'],
  ['{"a":1}', 'b.c', [1, 2], '{"a":1,"b":{"c":[1,2]}}'],
  ['{}\n', 'a.b', 'x', '{\n  "a": {\n    "b": "x"\n  }\n}\n'],
  ['', '[0]', 2n ** 64n, '[\n  18446744073709551616\n]\n'],
  ['// note\n', 'a', null, '// note\n{\n  "a": null\n}\n'],
  ['{\n\t"a": 1 // one\n}\n', 'b', [1], '{\n\t"a": 1, // one\n\t"b": [\n\t\t1\n\t]\n}\n'],
  ['[\n  1, /* one */\n]\n', '[1]', 2, '[\n  1, /* one */\n  2,\n]\n'],
  ['{\n  "a": [1, 2]\n}\n', 'a', [3, 4], '{\n  "a": [3, 4]\n}\n'],
  ['{"a": null}', 'a.b', '$&', '{"a": {"b": "$&"}}'],
  ['{"a": 1, "a": 2}', 'a', 3, '{"a": 1, "a": 3}'],
  ['{"a": 1, "b": 2, "a": 3, "a": 4}', 'a', undefined, '{"b": 2}'],
  ['{\n  // one\n  "a": 1, // stays\n  "b": 2 // goes\n}\n', 'b', undefined, '{\n  // one\n  "a": 1 // stays\n}\n'],
  ['{\n  "a": 1\n}\n', 'a', undefined, '{}\n'],
  ['[1, 2, 3]', '[-2]', undefined, '[1, 3]'],
])('in %j, %s becomes %o', (...edit) => expectEdit('f.json', ...edit));

test.each([
  ['{\n"a": 1\n"b": 2}', 3],
  ['{\n"a": "b\n"}', 2],
  ['{\n"a": 01}', 2],
  ['{"a": 1}\n{"a": 2}\n', 2],
  ["{\n'a': 1}", 2],
  ['{"a": 1,\n/* open\n', 2],
])('%j is malformed at line %i', (text, line) => expectMalformed('f.json', text, line));

test('a number that JSON lacks is refused', () => expectRefusal('f.json', '{}', 'a', [Number.NaN], 'must be finite'));

test('numbers keep their value, and one that is only written otherwise is no change', () => {
  enterScratch({
    'f.json': '{"big": -9007199254740993, "safe": 9007199254740991, "a": 1.50, "b": 0.10000000000000000001}',
  });
  expect(read('f.json')).toEqual({ big: -9007199254740993n, safe: 9007199254740991, a: 1.5, b: 0.1 });
  expect([set('f.json', 'a', 1.5), set('f.json', 'big', -9007199254740992n), set('f.json', 'b', 0.1)]).toEqual([
    false,
    true,
    true,
  ]);
});

test('the names of a prototype are names like any other', () => {
  enterScratch({ 'f.json': '{"a": [1], "s": "x"}' });
  for (const key of ['__proto__', 'constructor', 'a.length', 's.length', 's[0]'])
    expect(get('f.json', key)).toBeUndefined();
  set('f.json', '__proto__.polluted', true);
  expect([Object.keys(read('f.json')), {}.polluted]).toEqual([['a', 's', '__proto__'], undefined]);
});
