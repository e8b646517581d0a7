import { sum } from '@shellac/num';
import { shellac } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('a long input has the exact total, whichever of its blocks are plain', () => {
  const plain = fc.sample(fc.stringMatching(/^-?(\d{1,7}\.\d{0,8}|\.\d{1,15}|\d{1,15})$/), 20_000);
  const large = Array(20_000).fill('999999999999999');
  const items = [...plain, '12345678901234567890.5', ...large, '1e3', ...plain];
  const total = `${sum(items, { decimal: true })}\n`;
  for (const ending of ['\n', '\r\n']) expect(shellac(['num_sum'], { input: items.join(ending) }).stdout).toBe(total);
});

test.each([
  ['1,5', 'is ambiguous'],
  ['1.2.3', 'only starts like'],
  ['1\r2', 'carriage return'],
])('%j is refused by its line, after many plain blocks', (item, problem) => {
  const { status, stderr } = shellac(['num_sum'], { input: `${'1\n'.repeat(1e5)}none\n${'2\n'.repeat(1e5)}${item}\n` });
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`line 200002: .*${problem}`))]);
});
