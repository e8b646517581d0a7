/** A colour, each component a whole number from 0 to 255. */
export interface Rgb {
  /** Red. */
  r: number;
  /** Green. */
  g: number;
  /** Blue. */
  b: number;
}

/** A colour and its opacity. */
export interface Rgba extends Rgb {
  /** Alpha, from 0 for transparent to 1 for opaque. */
  a: number;
}

/**
 * Reads a colour as {@link hexToRgba} does, and drops its alpha.
 *
 * @throws SyntaxError if the text is not a hex colour.
 *
 * @shell hex_to_rgb
 * @example
 * ```ts
 * hexToRgb('#f80'); // => { r: 255, g: 136, b: 0 }
 * ```
 */
export function hexToRgb(hex: string): Rgb {
  const { r, g, b } = hexToRgba(hex);
  return { r, g, b };
}

/**
 * Reads a colour of 3, 4, 6 or 8 hex digits, with or without a `#`. As in CSS, the short forms double each digit, and
 * a colour with no alpha is opaque.
 *
 * @throws SyntaxError if the text is not a hex colour.
 *
 * @shell hex_to_rgba
 * @example
 * ```ts
 * hexToRgba('#FF880033'); // => { r: 255, g: 136, b: 0, a: 0.2 }
 * ```
 */
export function hexToRgba(hex: string): Rgba {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(hex)?.[1];
  if (digits === undefined) {
    throw new SyntaxError(`Cannot read a colour: it must be 3, 4, 6 or 8 hex digits, got ${JSON.stringify(hex)}`);
  }
  const full = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const byte = (at: number): number => Number.parseInt(full.slice(2 * at, 2 * at + 2), 16);
  return { r: byte(0), g: byte(1), b: byte(2), a: byte(3) / 255 };
}

/**
 * Writes a colour as `#` and six lower-case hex digits.
 *
 * @throws RangeError if a component is not an integer from 0 to 255.
 *
 * @shell rgb_to_hex
 * @example
 * ```ts
 * rgbToHex({ r: 0, g: 10, b: 171 }); // => '#000aab'
 * ```
 */
export function rgbToHex(color: Rgb): string {
  return `#${hexByte(color.r, 'red')}${hexByte(color.g, 'green')}${hexByte(color.b, 'blue')}`;
}

function hexByte(value: number, name: string): string {
  if (Number.isInteger(value) && value >= 0 && value <= 255) return value.toString(16).padStart(2, '0');
  throw new RangeError(`Cannot write a colour: ${name} must be an integer from 0 to 255, got ${value}`);
}
