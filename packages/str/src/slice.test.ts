import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, eachInBash, sample, textOf } from './bash.fixture.ts';
import { after, before, carve, cut, line, lines, substr } from './index.ts';

const texts = textOf([...'ab:é😀']);

test('CR ends the lines of a text that has no LF', () => {
  expect([lines('a\rb\r'), lines('a\rb\n')]).toEqual([['a', 'b'], ['a\rb']]);
});

test('substr agrees with bash, and is empty where bash fails', () => {
  const numbers = fc.integer({ min: -12, max: 12 }).map(String);
  const rows = sample(texts, numbers, numbers);
  // A failed expansion abandons the command, but not what follows the eval.
  const expected = eachInBash(`printf %s "\${1: $2}|"; eval 'printf %s "\${1: $2: $3}"'`, rows);
  const answer = (text, start, length) => `${substr(text, +start)}|${substr(text, +start, +length)}`;
  expect(differences(rows, answer, expected)).toEqual([]);
});

test('before and after agree with bash', () => {
  const rows = sample(texts, textOf([...'a:😀'], { minLength: 1, maxLength: 2 }));
  const answer = (text, delimiter) => `${before(text, delimiter)}|${after(text, delimiter) ?? text}`;
  expect(differences(rows, answer, eachInBash('printf %s "${1%%"$2"*}|${1#*"$2"}"', rows))).toEqual([]);
});

test('cut drops whole characters', () => {
  fc.assert(
    fc.property(texts, fc.nat(12), (text, count) => {
      expect(cut(text, count)).toBe([...text].slice(count).join(''));
      expect(cut(text, count, { from: 'end' })).toBe([...text].slice(0, -count || undefined).join(''));
    }),
  );
});

test('a huge position costs no more than the text', () => {
  const huge = Number.MAX_SAFE_INTEGER;
  expect([substr('abc', -huge), substr('abc', 1, huge), cut('abc', huge, { from: 'end' })]).toEqual(['', 'bc', '']);
});

test.each([
  ['', []],
  ['\n', ['']],
  ['a\r\n\nb', ['a\r', '', 'b']],
  ['a\u2028b\n', ['a\u2028b']],
])('the lines of %j are %j', (text, expected) => {
  expect(lines(text)).toEqual(expected);
  expect([line(text, 1), line(text, expected.length + 1)]).toEqual([expected[0], undefined]);
});

test('carve falls back on the last occurrence, and leaves an end that has none', () => {
  expect(carve('a::b::c;d;e', { delimiter: '::', nth: 5 }, { delimiter: ';', nth: 5 })).toBe('c;d');
  expect(carve('a;b', { delimiter: '::' }, { delimiter: ';' })).toBe('a');
  expect(carve('"a"b"', { delimiter: '"' }, { delimiter: '"' })).toBe('a');
});

test.each([
  [() => before('a', ''), 'Cannot find a delimiter: it must not be empty, got ""'],
  [() => carve('a', { delimiter: 'a' }, { delimiter: 'b', nth: 0 }), 'nth must be an integer, 1 or more, got 0'],
  [() => substr('a', 0.5), 'the start must be an integer, got 0.5'],
  [() => cut('a', -1), 'the count must be an integer, 0 or more, got -1'],
  [() => cut('a', 1, { from: 'left' }), 'the side must be one of start, end, got "left"'],
  [() => line('a', 0), 'a line number must be an integer, 1 or more, got 0'],
])('%s is refused', (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});
