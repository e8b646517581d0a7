import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp, modulo } from './index.ts';

test('a modulo lies from zero toward the divisor, a multiple of it away from the value', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger().filter(Boolean), (value, divisor) => {
      const rest = modulo(BigInt(value), BigInt(divisor));
      expect((BigInt(value) - rest) % BigInt(divisor)).toBe(0n);
      expect(divisor > 0 ? rest >= 0 && rest < divisor : rest <= 0 && rest > divisor).toBe(true);
      expect(modulo(value, divisor)).toBe(Number(rest));
    }),
  );
});

test('clamp takes fractions and infinite bounds', () => {
  expect([clamp(0.5, 0, 1), clamp(-2, -Infinity, -2.5), clamp(3n, 5n, 5n)]).toEqual([0.5, -2.5, 5n]);
});

test.each([
  () => modulo(1.5, 2),
  () => modulo(1, 0.5),
  () => modulo(1n, 0n),
  () => clamp(Number.NaN, 0, 1),
  () => clamp(0, Number.NaN, 1),
  () => clamp(0, 1, 0),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
