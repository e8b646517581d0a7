import { installed, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, max, median, min, mode, percentile } from '../index.ts';

const quarters = fc.integer({ min: -12, max: 12 }).map((count) => count / 4);

test('each agrees with a sorted copy, and leaves the array alone', () => {
  fc.assert(
    fc.property(fc.array(quarters, { minLength: 1, size: 'medium' }), (values) => {
      const sorted = values.toSorted((a, b) => a - b);
      const counts = sorted.map((value) => sorted.lastIndexOf(value) - sorted.indexOf(value));
      expect([min, max, median, mode].map((statistic) => statistic(Object.freeze(values)))).toEqual([
        sorted[0],
        sorted.at(-1),
        (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
        sorted[counts.indexOf(Math.max(...counts))],
      ]);
    }),
  );
});

test('the median is exact whether or not a double can hold the values', () => {
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(6), fc.nat(18))
    .map(([digits, cut, places]) => new Decimal(digits / 10n ** BigInt(cut), places));
  fc.assert(
    fc.property(fc.array(decimal), decimal, (some, last) => {
      const values = some.length % 2 === 0 ? [...some, last] : some;
      const middle = values.toSorted((a, b) => a.compare(b))[values.length >> 1];
      expect(median(values, { decimal: true })).toEqual(middle.trimmed());
    }),
  );
});

test('many values, in order or all alike, are no trouble', () => {
  const rising = Array.from({ length: 300_000 }, (_, at) => at);
  expect([max(rising), median(rising), median(rising.fill(7))]).toEqual([299_999, 149_999.5, 7]);
});

test('values that one number stands for are kept apart', () => {
  const values = ['9007199254740993', '9007199254740992', '9007199254740993.0'];
  expect([median, mode].map((statistic) => String(statistic(values, { decimal: true })))).toEqual([
    '9007199254740993',
    '9007199254740993',
  ]);
  expect(median([0.1, 0.2])).toBe(0.15);
});

test.each([min, max, median, mode])('%o has no answer for no values, and refuses NaN', (statistic) => {
  expect(statistic([])).toBeUndefined();
  expect(() => statistic([1, Number.NaN])).toThrow(RangeError);
});

test.runIf(installed('python3'))("each percentile is that of Python's statistics module", () => {
  const samples = fc.sample(fc.array(quarters, { minLength: 2, maxLength: 30 }), 20);
  const code = `import json, statistics, sys
print(json.dumps([statistics.quantiles(each, n=100, method='inclusive') for each in json.load(sys.stdin)]))`;
  const expected = JSON.parse(run(['python3', '-c', code], { input: JSON.stringify(samples) }).stdout);
  expect(samples.map((values) => Array.from({ length: 99 }, (_, n) => percentile(values, n + 1)))).toEqual(
    expected.map((cuts) => cuts.map((cut) => expect.closeTo(cut, 9))),
  );
});

test('a percentile reaches both ends, and no further', () => {
  expect([0, 99.9, 100].map((percent) => percentile([3, 1, 2], percent))).toEqual([1, 2.998, 3]);
  expect([percentile([], 50), percentile([7], 95)]).toEqual([undefined, 7]);
  for (const percent of [-1, 100.5, Number.NaN]) expect(() => percentile([1], percent)).toThrow(RangeError);
});
