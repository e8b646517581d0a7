import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { field, read, tally } from './index.ts';

const line = fc
  .array(fc.constantFrom('a', 'B', ' ', '\t', ':', 'é', '\uff21', '😀'), { maxLength: 5 })
  .map((parts) => parts.join(''));
const input = `${fc.sample(line, 20_000).join('\n')}\n`;
const tool = (code) => run(['sh', '-c', code], { input, env: { LC_ALL: 'C' } }).stdout;

test('tally counts and orders as sort and uniq do', async () => {
  const shown = (await tally(input)).map(({ count, line }) => `${String(count).padStart(7)} ${line}\n`);
  expect(shown.join('')).toBe(tool('sort | uniq -c | sort -s -k1,1rn'));
});

test('tally ignores endings and a mark, and tells apart stray bytes and long lines', async () => {
  expect(await tally('\ufeffa\r\na\na')).toEqual([{ line: 'a', count: 3 }]);
  expect(await tally('')).toEqual([]);
  const strays = await tally(read(Buffer.from('\xe9\n\xe8\n', 'latin1'), { lossless: true }));
  expect(strays.map(({ line }) => line)).toEqual(['\udce8', '\udce9']);
  const long = 'x'.repeat(20_000);
  expect(await tally(`${long}a\n${long}b\n${long}b\n`)).toEqual([
    { line: `${long}b`, count: 2 },
    { line: `${long}a`, count: 1 },
  ]);
});

test.each([1, 2, 3])('field %i is that of awk', async (n) => {
  expect(await field(input, n).text()).toBe(tool(`awk '{ print $${n} }'`));
  expect(await field(input, n, { delimiter: 'é:' }).text()).toBe(tool(`awk -F é: '{ print $${n} }'`));
});

test('field refuses a number below 1 and an empty delimiter', () => {
  expect(() => field('', 0)).toThrow(RangeError);
  expect(() => field('', 1, { delimiter: '' })).toThrow(RangeError);
});
