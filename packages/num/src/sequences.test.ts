import { expect, test } from 'vitest';
import { Decimal, seq } from './index.ts';

test('a fractional step does not drift', () => {
  expect(seq(0, 100, { step: 0.01 })).toEqual(Array.from({ length: 10_001 }, (_, at) => at / 100));
});

test('a last value that is just out of reach gives nothing', () => {
  expect([seq(1, 0.5), seq(1, 1.5, { step: -1 }), seq(1, 1, { step: -1 })]).toEqual([[], [], [1]]);
});

test('decimals are counted lazily, to any length', () => {
  const [first, second] = seq(Decimal.from(1), '1e100', { step: '0.50' });
  expect([first, second].map(String)).toEqual(['1.00', '1.50']);
});

test.each([
  () => seq(1, 1e12),
  () => seq(1, Number.POSITIVE_INFINITY),
  () => seq(1n, 2n, { step: 0n }),
  () => seq(Decimal.from(1), 2, { step: 0 }),
])('%s is refused at once', (call) => {
  expect(call).toThrow(RangeError);
});
