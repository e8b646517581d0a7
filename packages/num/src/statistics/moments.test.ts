import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimals } from '../decimal.fixture.ts';
import { average, Decimal, stdev, stdevSample, sum, sumIntegers } from '../index.ts';

const SIX_DIGITS = { decimal: true, digits: 6 };

const PYTHON = `
import decimal, json, statistics, sys
decimal.getcontext().prec = 200
def rounded(value):
    return format(round(value, max(0, 5 - value.adjusted())).normalize(), 'f')
for line in sys.stdin:
    values = [decimal.Decimal(word) for word in line.split()]
    results = [f(values) for f in (statistics.mean, statistics.pstdev, statistics.stdev)]
    print(json.dumps([[float(each), rounded(each)] for each in results]))
`;

test.skipIf(!installed('python3'))('the mean and the deviations are those of Python, to the last digit', () => {
  const samples = fc.sample(fc.array(decimals, { minLength: 2 }), 500);
  const { stdout } = run(['python3', '-c', PYTHON], { input: samples.map((values) => values.join(' ')).join('\n') });
  const ours = samples.map((values) =>
    [average, stdev, stdevSample].map((statistic) => [statistic(values), String(statistic(values, SIX_DIGITS))]),
  );
  expect(ours).toEqual(stdout.trimEnd().split('\n').map(JSON.parse));
});

test.each([
  ['1.000005', '1'],
  ['1.000015', '1.00002'],
  [`1.000005${'0'.repeat(40)}1`, '1.00001'],
  ['9.999995', '10'],
  ['1234567.5', '1234568'],
  ['0.00000000012345678', '0.000000000123457'],
])('a result of %s is rounded once, to %s', (exact, rounded) => {
  expect(String(average([exact], SIX_DIGITS))).toBe(rounded);
  expect(String(stdev([exact, `-${exact}`], SIX_DIGITS))).toBe(rounded);
});

test('nothing overflows or cancels on the way', () => {
  expect(sum([1e308, 1e308, 0.1, -1e308, -1e308])).toBe(0.1);
  expect(average([Number.MAX_VALUE, Number.MAX_VALUE])).toBe(Number.MAX_VALUE);
  expect(stdev([1e-300, -1e-300])).toBe(1e-300);
});

test('one value with very many decimals does not make each later one slow', () => {
  const values = ['1e-10000', ...Array(300_000).fill(2)];
  expect(String(stdev(values, SIX_DIGITS))).toBe('0.00365147');
});

test('an iterator is read once', () => {
  const results = [sum, sumIntegers, average, stdev].map((statistic) => statistic([1, 3].values()));
  expect(results).toEqual([4, 4, 2, 1]);
});

test('with no values only the sums have an answer', () => {
  expect([sum([]), sumIntegers([]), sum([], { decimal: true })]).toEqual([0, 0, new Decimal(0n)]);
  expect([average([]), stdev([]), stdevSample([])]).toEqual([undefined, undefined, undefined]);
});

test('the index that map passes is not taken for options', () => {
  expect([[1], [2, 3]].map(average)).toEqual([1, 2.5]);
});

test.each([
  () => sum([1e308, 1e308]),
  () => sum([1, Number.NaN]),
  () => stdevSample([Number.POSITIVE_INFINITY]),
  () => sumIntegers([0.5]),
  () => average([1], { decimal: true, digits: 0 }),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
