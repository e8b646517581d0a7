import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempConvert, tempConvertAll } from './index.ts';

const ABSOLUTE_ZERO = { C: -273.15, F: -459.67, K: 0, R: 0, N: -90.1395, Ro: -135.90375, De: 559.725, Re: -218.52 };
const BOILING = { C: 100, F: 212, K: 373.15, R: 671.67, N: 33, Ro: 60, De: 0, Re: 80 };

test.each(Object.keys(BOILING))('two fixed points convert exactly from %s to every scale', (unit) => {
  for (const point of [ABSOLUTE_ZERO, BOILING]) expect(tempConvertAll(point[unit], unit)).toEqual(point);
});

test('a reading comes back from any scale unchanged', () => {
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(...Object.keys(BOILING)), (hundredths, unit) => {
      expect(tempConvert(tempConvert(hundredths / 100, 'C', unit), unit, 'C')).toBe(hundredths / 100);
    }),
  );
});

test('a result that never ends is the nearest number, which one division of integers also gives', () => {
  fc.assert(
    fc.property(fc.integer(), (fahrenheit) => {
      expect(tempConvert(fahrenheit, 'F', 'C')).toBe(((fahrenheit - 32) * 5) / 9);
    }),
  );
  expect(tempConvert(9e-300, 'R', 'K')).toBe(5e-300);
});

test.each([
  () => tempConvert(1, 'c', 'F'),
  () => tempConvert(1, 'C', 'toString'),
  () => tempConvert(Number.NaN, 'C', 'F'),
  () => tempConvert(Number.MAX_VALUE, 'C', 'F'),
])('%s is refused', (call) => {
  expect(call).toThrow(RangeError);
});
