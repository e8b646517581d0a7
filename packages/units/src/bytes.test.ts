import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesToHuman, humanToBytes } from './index.ts';

const sizes = fc.nat(95).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));

test('a size reads back at most a hundredth smaller, and never larger', () => {
  fc.assert(
    fc.property(sizes, fc.constantFrom('jedec', 'iec', 'si'), fc.constantFrom(1n, -1n), (size, system, sign) => {
      const lost = size - sign * BigInt(humanToBytes(bytesToHuman(sign * size, { system }), { system }));
      expect(lost).toBeGreaterThanOrEqual(0n);
      expect(lost).toBeLessThanOrEqual(size < 1000n ? 0n : size / 100n + 1n);
    }),
  );
});

test('sizes are read as numfmt reads them', () => {
  const sample = fc.sample(fc.stringMatching(/^\d{1,3}(?:\.(?:5|25|125))?[KMGTP]i?$/), 300);
  const { stdout } = run(['numfmt', '--from=auto', '--round=towards-zero', ...sample]);
  expect(sample.map((size) => `${humanToBytes(size, { system: 'si' })}\n`).join('')).toBe(stdout);
});

test.each([
  [1024 ** 2 - 1, 'jedec', '1023.99 KB'],
  [-0, 'jedec', '0 Bytes'],
  [-999, 'si', '-999 Bytes'],
  [2 ** 70, 'iec', '1.00 ZiB'],
  [1e24, 'si', '1.00 YB'],
  [2n ** 90n, 'jedec', '1024.00 YB'],
])('%s in %s is %s', (bytes, system, text) => {
  expect(bytesToHuman(bytes, { system })).toBe(text);
});

test('a fraction of a byte is cut toward zero, after an exact product', () => {
  expect(['-0.9 b', '-.001k', '1 byte'].map((size) => humanToBytes(size))).toEqual([0, -1, 1]);
  expect(humanToBytes('4.35 MB', { system: 'si' })).toBe(4_350_000);
});

test.each(['', 'k', '1,5 GB', '1 024', '1e3', '0x10', '1 iB', '1 kbit', '1k 2k'])('%j is not a size', (size) => {
  expect(() => humanToBytes(size)).toThrow(SyntaxError);
});

test.each([
  () => bytesToHuman(1.5),
  () => bytesToHuman(Number.NaN),
  () => bytesToHuman(1, { system: 'SI' }),
  () => humanToBytes('1k', { system: 'metric' }),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
