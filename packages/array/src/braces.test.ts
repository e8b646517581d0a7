import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { braceExpand } from './index.ts';

function expectAsBash(patterns) {
  const input = `set -f\n${patterns.map((pattern) => `set -- ${pattern}; echo "=$*"`).join('\n')}`;
  const expected = run(['bash', '--norc'], { input }).stdout.split('\n');
  const pairs = (lines) => patterns.map((pattern, at) => [pattern, lines[at]]);
  expect(pairs(patterns.map((pattern) => `=${braceExpand(pattern).join(' ')}`))).toEqual(pairs(expected));
}

test('any jumble of braces, commas and dots expands as in bash', () => {
  const piece = fc.constantFrom(...'{{{}}},,.ac1-', '..', '03', '\\{', '\\}', '\\,', '\\\\', '{a,b}', '{1..2}', '{}');
  const pattern = fc.array(piece, { minLength: 1, maxLength: 12, size: 'max' }).map((pieces) => pieces.join(''));
  expectAsBash(fc.sample(pattern, 20_000));
});

test('sequences expand as in bash', () => {
  const ends = ['0', '-0', '00', '-00', '7', '+7', '+07', '-3', '-03', '010', '12', 'a', 'f', 'ab', '', '9'.repeat(20)];
  const steps = ['', '..', '..0', '..3', '..-2', '..+4', '..02', '..x', '..1..1', `..${'9'.repeat(20)}`];
  expectAsBash(ends.flatMap((from) => ends.flatMap((to) => steps.map((step) => `{${from}..${to}${step}}`))));
});

test('what bash would go on to expand stays as it is', () => {
  expect(braceExpand("${a,{b,c}}'{x, }'\\")).toEqual(["${a,{b,c}}'x'\\", "${a,{b,c}}' '\\"]);
  expect(braceExpand('{Z..a}').join('')).toBe('Z[\\]^_`a');
});

test.each([
  ['{a,b}'.repeat(900), 'at most 10000000 elements'],
  ['{0..9223372036854775807}', 'at most 10000000 elements'],
  [`{1..1000000}${'x'.repeat(1000)}`, 'at most 536870912 characters'],
  ['{'.repeat(100_000), 'at most 1000'],
])('too much is refused before it is made (%#)', (pattern, message) => {
  expect(() => braceExpand(pattern)).toThrow(message);
});

test('the deepest pattern that is allowed fits the stack', () => {
  expect(braceExpand(`${'{a,'.repeat(1000)}b${'}'.repeat(1000)}`)).toHaveLength(1001);
});
