import { sum } from '@shellac/num';
import { bash, enterScratch, shellac, terminal } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leadingNumber, soleInteger } from './items.ts';

test.each([
  ['\t-1.5e1ms', '-15'],
  ['\ufeff5', '5'],
  ['5, 6', '5'],
  ['5 em', '5'],
  ['80/tcp', '80'],
  ['12\t404', '12'],
  ['     12 404', '12'],
  ['12 404.html', '12'],
  ['12 192.168.1.1', '12'],
  ['12 2024', '12'],
  ['0B', '0'],
  ['"size"', undefined],
  ['(3 rows)', undefined],
  ['-----', undefined],
  ['total 5', undefined],
])('the item %j counts as %s', (item, value) => {
  expect(leadingNumber(item)?.toString()).toBe(value);
});

test.each([
  ...['1,5', ',5', '1.234,5', "1'234", '1’234', '1_000', '1.234.567', '1 234', ' -1 234 567,8 kr'].map((item) => [
    item,
    'separator',
  ]),
  ...['\xa0', '\u2009', '\u202f', '\udca0'].map((space) => [`1${space}234`, 'separator']),
  ...['−5', '–5', '- 5', '5-', '(5.00)'].map((item) => [item, 'sign']),
  ...['"5"', "'-5", '"$5"', '“5”'].map((item) => [item, 'quoted']),
  ...['$5', '-€ 5', '\u200e5', '\x1b[32m5'].map((item) => [item, 'symbol']),
  ['５', 'ASCII digits'],
  ['1\n2', 'several lines'],
  ['9'.repeat(10_001), 'at most 10000'],
])('item %# is refused, and not misread or skipped', (item, cause) => {
  expect(() => leadingNumber(item)).toThrow(cause);
  expect(() => soleInteger(item)).toThrow(cause);
});

test.each(['2024-01-05', '0:01.23', '1/2', '10.0.0.1', '0x1F'])(
  '%s is not its first digits, nor an integer',
  (item) => {
    expect(() => leadingNumber(item)).toThrow('only starts like');
    expect(soleInteger(item)).toBeUndefined();
  },
);

test('a long line is read in one pass', () => {
  for (const run of [' ', '.', '- ', '"']) expect(leadingNumber(`${run.repeat(500_000)}x`)).toBeUndefined();
});

test('a file from Windows, with a title, gives the same mean', () => {
  enterScratch({ times: Buffer.from('\ufeffResponse times\r\n\r\n10 ms\r\n15 ms', 'utf16le') });
  expect(shellac(['num_average', 'times'])).toEqual({ status: 0, stdout: '12.5\n', stderr: '' });
});

test('a refusal names the file, the line and the value, and leaves no result', () => {
  enterScratch({ prices: 'price\n\n5\n1 234,50\n' });
  expect(shellac(['num_average', 'prices'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^num_average: prices, line 4: "1 234,50" is ambiguous.*\n$/),
  });
});

test('the counts of uniq add up, though three digits follow them', () => {
  expect(bash('printf "%s\\n" 200 200 404 | uniq -c | shellac num_sum').stdout).toBe('3\n');
});

test.each([
  ['num_sum', '500000500000'],
  ['numbers_max', '1000000'],
  ['num_stdev', '288675'],
])('%s reads a million lines in a small heap', (name, result) => {
  const outcome = bash(`seq 1000000 | shellac ${name}`, { env: { NODE_OPTIONS: '--max-old-space-size=24' } });
  expect(outcome).toEqual({ status: 0, stdout: `${result}\n`, stderr: '' });
});

test('a terminal is not read', async () => {
  expect(await terminal('shellac num_sum').done).toMatchObject({ status: 0, stdout: '0\r\n' });
});

test('a file that may not be read is an error, not an item without a number', () => {
  const outcome = shellac(['num_average', '/proc/sys/vm/drop_caches']);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('permission denied') });
});

test.each(['num_average', 'num_median', 'numbers_max'])('%s says why a title alone has no answer', (name) => {
  const stderr = `${name}: too few of the items start with a number\n`;
  expect(shellac([name], { input: 'latency\n' })).toEqual({ status: 1, stdout: '', stderr });
});

test('a long input to num_sum has the exact total, whichever of its blocks are plain', () => {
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
