import type { Color } from './color.ts';
import { style, styleCode } from './style.ts';
import type { ColorOption } from './support.ts';

/**
 * Makes text bold.
 *
 * @shell text_bold
 * @example
 * ```ts
 * bold('Summary', { color: true }); // => '\x1b[1mSummary\x1b[0m'
 * ```
 */
export function bold(text: string, options?: ColorOption): string {
  return style(text, { bold: true, color: options?.color });
}

/**
 * Makes text dim.
 *
 * @shell text_faint
 * @example
 * ```ts
 * faint('skipped', { color: true }); // => '\x1b[2mskipped\x1b[0m'
 * ```
 */
export function faint(text: string, options?: ColorOption): string {
  return style(text, { faint: true, color: options?.color });
}

/**
 * Makes text italic.
 *
 * @shell text_italic
 * @example
 * ```ts
 * italic('optional', { color: true }); // => '\x1b[3moptional\x1b[0m'
 * ```
 */
export function italic(text: string, options?: ColorOption): string {
  return style(text, { italic: true, color: options?.color });
}

/**
 * Underlines text.
 *
 * @shell text_underline
 * @example
 * ```ts
 * underline('Usage', { color: true }); // => '\x1b[4mUsage\x1b[0m'
 * ```
 */
export function underline(text: string, options?: ColorOption): string {
  return style(text, { underline: true, color: options?.color });
}

/**
 * Makes text blink, on a terminal that allows it.
 *
 * @shell text_blink
 * @example
 * ```ts
 * blink('ALARM', { color: true }); // => '\x1b[5mALARM\x1b[0m'
 * ```
 */
export function blink(text: string, options?: ColorOption): string {
  return style(text, { blink: true, color: options?.color });
}

/**
 * Exchanges the colours of text and its background.
 *
 * @shell text_invert
 * @example
 * ```ts
 * invert(' PROD ', { color: true }); // => '\x1b[7m PROD \x1b[0m'
 * ```
 */
export function invert(text: string, options?: ColorOption): string {
  return style(text, { invert: true, color: options?.color });
}

/**
 * Makes text invisible. It still takes room and can be copied, so this keeps no secret.
 *
 * @shell text_hidden
 * @example
 * ```ts
 * hidden('spoiler', { color: true }); // => '\x1b[8mspoiler\x1b[0m'
 * ```
 */
export function hidden(text: string, options?: ColorOption): string {
  return style(text, { hidden: true, color: options?.color });
}

/**
 * Strikes text through.
 *
 * @shell text_strike
 * @example
 * ```ts
 * strike('web3', { color: true }); // => '\x1b[9mweb3\x1b[0m'
 * ```
 */
export function strike(text: string, options?: ColorOption): string {
  return style(text, { strike: true, color: options?.color });
}

/**
 * Colours text.
 *
 * @throws RangeError for a bad colour.
 *
 * @shell text_fg, text_rgb_fg
 * @example
 * ```ts
 * fg('ok', 'green', { color: true }); // => '\x1b[32mok\x1b[0m'
 * fg('ok', '#0a0', { color: true }); // => '\x1b[38;2;0;170;0mok\x1b[0m'
 * ```
 */
export function fg(text: string, color: Color, options?: ColorOption): string {
  return style(text, { fg: color, color: options?.color });
}

/**
 * Colours the background of text.
 *
 * @throws RangeError for a bad colour.
 *
 * @shell text_bg, text_rgb_bg
 * @example
 * ```ts
 * bg(' PROD ', 52, { color: true }); // => '\x1b[48;5;52m PROD \x1b[0m'
 * ```
 */
export function bg(text: string, color: Color, options?: ColorOption): string {
  return style(text, { bg: color, color: options?.color });
}

/**
 * Gives only the sequence that sets the colour of text, or nothing when colour is off.
 *
 * @throws RangeError for a bad colour.
 *
 * @shell text_fg_code
 * @example
 * ```ts
 * fgCode({ r: 255, g: 128, b: 0 }, { color: true }); // => '\x1b[38;2;255;128;0m'
 * ```
 */
export function fgCode(color: Color, options?: ColorOption): string {
  return styleCode({ fg: color, color: options?.color });
}

/**
 * Gives only the sequence that sets the colour of the background, or nothing when colour is off.
 *
 * @throws RangeError for a bad colour.
 *
 * @shell text_bg_code
 * @example
 * ```ts
 * bgCode('bright-blue', { color: true }); // => '\x1b[104m'
 * ```
 */
export function bgCode(color: Color, options?: ColorOption): string {
  return styleCode({ bg: color, color: options?.color });
}
