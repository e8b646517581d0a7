import { Decimal } from '@shellac/num';
import { hexToRgb, hexToRgba, rgbToHex } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { asBc } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

const details = 'HEX is 3, 4, 6 or 8 digits, with or without a #.';

export default section(['goodies/hex'], {
  hex_to_rgb: command({
    summary: 'Print the red, green and blue of a HEX colour',
    details,
    options: { css: ['--css', 'Print them as rgb(R, G, B)'] },
    operands: 'HEX',
    run: ({ hex }) => hexToRgb(hex),
    format: ({ r, g, b }, { css }) => (css ? `rgb(${r}, ${g}, ${b})` : `${r} ${g} ${b}`),
  }),
  hex_to_rgba: command({
    summary: 'Print a HEX colour as rgba(R, G, B, A)',
    details,
    operands: 'HEX',
    run: ({ hex }) => hexToRgba(hex),
    format({ r, g, b, a }, { hex }) {
      const hasAlpha = hex.replace('#', '').length % 4 === 0;
      return `rgba(${r}, ${g}, ${b}, ${hasAlpha ? asBc(Decimal.from(a).round(2, 'trunc')) : '1.0'})`;
    },
  }),
  rgb_to_hex: command({
    summary: 'Print a colour as # and six hex digits',
    details: 'Each component is from 0 to 255.',
    options: { upper: ['--upper', 'Print capitals'] },
    operands: 'RED GREEN BLUE',
    run({ red, green, blue, upper }) {
      const hex = rgbToHex({ r: integer(red, 'RED'), g: integer(green, 'GREEN'), b: integer(blue, 'BLUE') });
      return upper ? hex.toUpperCase() : hex;
    },
  }),
});
