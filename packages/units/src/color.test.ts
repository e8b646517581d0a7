import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexToRgb, hexToRgba, rgbToHex } from './index.ts';

const byte = fc.nat(255);

test('a colour reads back as it was written, and is opaque', () => {
  fc.assert(
    fc.property(byte, byte, byte, (r, g, b) => {
      expect(hexToRgba(rgbToHex({ r, g, b }))).toEqual({ r, g, b, a: 1 });
      expect(hexToRgb(`${rgbToHex({ r, g, b }).toUpperCase()}80`)).toEqual({ r, g, b });
    }),
  );
});

test.each(['', '#', '#ff', '#fffffff', '##fff', '#ggg', '0xfff', '#fff\n'])('%j is not a colour', (hex) => {
  expect(() => hexToRgb(hex)).toThrow(SyntaxError);
});

test.each([-1, 256, 0.5, Number.NaN])('a component of %s is refused by name', (g) => {
  expect(() => rgbToHex({ r: 0, g, b: 0 })).toThrow(`green must be an integer from 0 to 255, got ${g}`);
});
