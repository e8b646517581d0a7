import { BACKGROUND, type Color, colorCodes, FOREGROUND } from './color.ts';
import { type ColorOption, colorEnabled } from './support.ts';

/** How text looks. */
export interface Style {
  /** The colour of the text. */
  fg?: Color | undefined;
  /** The colour behind it. */
  bg?: Color | undefined;
  /** Heavier, or on some terminals brighter. */
  bold?: boolean | undefined;
  /** Dimmer. */
  faint?: boolean | undefined;
  /** Slanted. */
  italic?: boolean | undefined;
  /** With a line under it. */
  underline?: boolean | undefined;
  /** Flashing. */
  blink?: boolean | undefined;
  /** With the two colours exchanged. */
  invert?: boolean | undefined;
  /** Not shown, though it takes room and can be copied. */
  hidden?: boolean | undefined;
  /** With a line through it. */
  strike?: boolean | undefined;
}

export const RESET = '\x1b[0m';

const ATTRIBUTES = [
  ['bold', 1],
  ['faint', 2],
  ['italic', 3],
  ['underline', 4],
  ['blink', 5],
  ['invert', 7],
  ['hidden', 8],
  ['strike', 9],
] as const;

/**
 * Gives text any colours and attributes at once. Styles nest: the outer one goes on after an inner one ends.
 *
 * @throws RangeError for a bad colour, whether or not colour is on.
 *
 * @shell text_style
 * @example
 * ```ts
 * style('FAIL', { bold: true, fg: 'white', bg: 'red', color: true }); // => '\x1b[1;37;41mFAIL\x1b[0m'
 * style('FAIL', { bold: true, color: false }); // => 'FAIL'
 * ```
 */
export function style(text: string, options: Style & ColorOption): string {
  return withCode(text, styleCode(options));
}

/**
 * Gives only the sequence that opens a style, or nothing when colour is off or the style is empty.
 *
 * @throws RangeError for a bad colour, whether or not colour is on.
 *
 * @example
 * ```ts
 * styleCode({ underline: true, fg: 208, color: true }); // => '\x1b[4;38;5;208m'
 * ```
 */
export function styleCode(options: Style & ColorOption): string {
  const codes: (number | string)[] = ATTRIBUTES.filter(([name]) => options[name]).map(([, code]) => code);
  if (options.fg !== undefined) codes.push(colorCodes(options.fg, FOREGROUND));
  if (options.bg !== undefined) codes.push(colorCodes(options.bg, BACKGROUND));
  return codes.length > 0 && (options.color ?? colorEnabled()) ? `\x1b[${codes.join(';')}m` : '';
}

/**
 * Puts text between an opening sequence and a reset, and opens it again after each reset inside. Use it to work out a
 * {@link styleCode} once for many texts, or for a sequence that {@link Style} lacks. If either is empty, it gives the
 * text.
 *
 * @example
 * ```ts
 * const curlyUnderline = colorEnabled() ? '\x1b[4:3m' : '';
 * stripAnsi(withCode('recieve', curlyUnderline)); // => 'recieve'
 * ```
 */
export function withCode(text: string, code: string): string {
  if (text === '' || code === '') return text;
  return code + text.replace(/\x1b\[0?m(?!$)/g, (reset) => reset + code) + RESET;
}
