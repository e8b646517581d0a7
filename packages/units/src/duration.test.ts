import fc from 'fast-check';
import { expect, test } from 'vitest';
import { humanToSeconds, secondsToHms, secondsToHuman } from './index.ts';

test('every form reads back as the same seconds', () => {
  fc.assert(
    fc.property(fc.oneof(fc.nat(200_000), fc.maxSafeNat(), fc.bigInt({ min: 2n ** 53n })), (seconds) => {
      const styled = ['words', 'short', 'compact'].map((style) => secondsToHuman(seconds, { style }));
      for (const text of [secondsToHms(seconds), ...styled]) expect(humanToSeconds(text)).toBe(seconds);
    }),
  );
});

test('a fraction is dropped, not rounded', () => {
  expect([secondsToHms(59.9), secondsToHuman(0.9), secondsToHuman(0, { style: 'short' })]).toEqual([
    '00:00:59',
    '0 seconds',
    '0s',
  ]);
});

test.each([
  ['0.1s 0.2s', 0.3],
  [' 2 HRS, 1 Min and .5 secs\n', 7260.5],
  ['1 week(s)', 604_800],
  ['90:00', 5400],
  ['30s1m', 90],
])('%j is %s seconds', (text, seconds) => {
  expect(humanToSeconds(text)).toBe(seconds);
});

test('the decimal form keeps a fraction that no number could', () => {
  expect(String(humanToSeconds('9007199254740993.50s', { decimal: true }))).toBe('9007199254740993.5');
});

test.each([
  ...['', 'h', '-5', '-5s', '1e3', '1h30', '1,5h', '1 500s', '1h,', 'and 1h', '1h and', '1h or 2h'],
  ...['1y', '1mo', '1m(s)', '1ds', '1:5', '1:60', '1:00:00:00', '1d 1:00'],
])('%j is not a duration', (text) => {
  expect(() => humanToSeconds(text)).toThrow(SyntaxError);
});

test.each([
  () => secondsToHms(-0.5),
  () => secondsToHms(Number.NaN),
  () => secondsToHuman(Number.POSITIVE_INFINITY),
  () => secondsToHuman(1, { style: 'long' }),
  () => humanToSeconds('1s'.repeat(5001)),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
