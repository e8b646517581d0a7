/** The eight colours that every terminal has. */
export type BaseColor = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white';

/** A 24-bit colour. */
export interface Rgb {
  /** Red, from 0 to 255. */
  r: number;
  /** Green, from 0 to 255. */
  g: number;
  /** Blue, from 0 to 255. */
  b: number;
}

/** A name, a number of the 256-colour palette, `#rgb`, `#rrggbb` or components. */
export type Color = BaseColor | `bright-${BaseColor}` | number | `#${string}` | Rgb;

const BASE_COLORS: readonly string[] = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The code of black for text and for background. The other codes of each are counted from it. */
export const FOREGROUND = 30;
export const BACKGROUND = 40;
const EXTENDED = 8;
const BRIGHT = 60;

/** The runs of the palette that can be read on both black and white. */
const READABLE = [
  [2, 6],
  [8, 8],
  [10, 10],
  [12, 14],
  [19, 153],
  [162, 189],
  [198, 225],
  [236, 249],
] as const;

/**
 * Picks a number of the 256-colour palette that reads well on black and on white.
 *
 * @shell text_random_color
 * @example
 * ```ts
 * randomColor(); // e.g. 172
 * ```
 */
export function randomColor(): number {
  for (;;) {
    const color = Math.floor(Math.random() * 256);
    if (READABLE.some(([first, last]) => color >= first && color <= last)) return color;
  }
}

/** The parameters that select a colour for `FOREGROUND` or `BACKGROUND`. */
export function colorCodes(color: Color, layer: number): string {
  if (typeof color === 'string') {
    const name = color.replace(/^bright-/, '');
    if (BASE_COLORS.includes(name)) return String(layer + BASE_COLORS.indexOf(name) + (name === color ? 0 : BRIGHT));
  }
  const values = typeof color === 'number' ? [color] : componentsOf(color);
  if (values?.every((value) => Number.isInteger(value) && value >= 0 && value <= 255)) {
    return `${layer + EXTENDED};${values.length === 1 ? 5 : 2};${values.join(';')}`;
  }
  const given = typeof color === 'number' ? color : JSON.stringify(color);
  throw new RangeError(
    `Cannot use a colour: it must be a name such as red or bright-red, #rgb, #rrggbb, or in numbers from 0 to 255, got ${given}`,
  );
}

function componentsOf(color: string | Rgb): number[] | undefined {
  if (typeof color !== 'string') return [color.r, color.g, color.b];
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(color)) return undefined;
  const digits = color.length === 4 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1);
  return digits.match(/../g)?.map((pair) => Number.parseInt(pair, 16));
}
