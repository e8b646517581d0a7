import { RESET } from '../style/style.ts';
import { movement } from './cursor.ts';

/**
 * Gives the sequence that erases from the cursor to the end of its line.
 *
 * @shell ansi_erase_to_eol
 * @example
 * ```ts
 * eraseToLineEnd(); // => '\x1b[K'
 * ```
 */
export function eraseToLineEnd(): string {
  return '\x1b[K';
}

/**
 * Gives the sequence that erases from the start of the line to the cursor.
 *
 * @shell ansi_erase_to_bol
 * @example
 * ```ts
 * eraseToLineStart(); // => '\x1b[1K'
 * ```
 */
export function eraseToLineStart(): string {
  return '\x1b[1K';
}

/**
 * Gives the sequence that erases the line of the cursor.
 *
 * @shell ansi_erase_line
 * @example
 * ```ts
 * eraseLine(); // => '\x1b[2K'
 * ```
 */
export function eraseLine(): string {
  return '\x1b[2K';
}

/**
 * Gives the sequence that erases from the cursor to the end of the screen.
 *
 * @shell ansi_erase_to_eos
 * @example
 * ```ts
 * eraseToScreenEnd(); // => '\x1b[J'
 * ```
 */
export function eraseToScreenEnd(): string {
  return '\x1b[J';
}

/**
 * Gives the sequence that erases from the start of the screen to the cursor.
 *
 * @shell ansi_erase_to_bos
 * @example
 * ```ts
 * eraseToScreenStart(); // => '\x1b[1J'
 * ```
 */
export function eraseToScreenStart(): string {
  return '\x1b[1J';
}

/**
 * Gives the sequence that erases the screen and leaves the cursor where it is.
 *
 * @shell ansi_erase_screen
 * @example
 * ```ts
 * eraseScreen(); // => '\x1b[2J'
 * ```
 */
export function eraseScreen(): string {
  return '\x1b[2J';
}

/**
 * Gives the sequence that erases the screen and puts the cursor at the top left.
 *
 * @shell ansi_clear
 * @example
 * ```ts
 * clearScreen(); // => '\x1b[2J\x1b[H'
 * ```
 */
export function clearScreen(): string {
  return '\x1b[2J\x1b[H';
}

/**
 * Gives the sequence that moves the content of the screen up.
 *
 * @throws RangeError if `rows` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_scroll_up
 * @example
 * ```ts
 * scrollUp(3); // => '\x1b[3S'
 * ```
 */
export function scrollUp(rows = 1): string {
  return movement(rows, 'S');
}

/**
 * Gives the sequence that moves the content of the screen down.
 *
 * @throws RangeError if `rows` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_scroll_down
 * @example
 * ```ts
 * scrollDown(3); // => '\x1b[3T'
 * ```
 */
export function scrollDown(rows = 1): string {
  return movement(rows, 'T');
}

/**
 * Gives the sequence that sets the title of the window. Control characters are left out, so that a title cannot end
 * the sequence early.
 *
 * @shell ansi_title
 * @example
 * ```ts
 * windowTitle('deploy: web1'); // => '\x1b]0;deploy: web1\x07'
 * ```
 */
export function windowTitle(title: string): string {
  // The last range is of stray bytes, which would be C1 controls once they were written.
  return `\x1b]0;${title.replace(/[\0-\x1f\x7f-\x9f\udc80-\udc9f]/gu, '')}\x07`;
}

/**
 * Gives the character that rings the bell.
 *
 * @shell ansi_bell
 * @example
 * ```ts
 * bell(); // => '\x07'
 * ```
 */
export function bell(): string {
  return '\x07';
}

/**
 * Gives the sequence that ends all colours and attributes.
 *
 * @shell ansi_reset_style
 * @example
 * ```ts
 * resetStyle(); // => '\x1b[0m'
 * ```
 */
export function resetStyle(): string {
  return RESET;
}

/**
 * Gives the sequence that resets the whole terminal, and so clears it.
 *
 * @shell ansi_reset
 * @example
 * ```ts
 * resetTerminal(); // => '\x1bc'
 * ```
 */
export function resetTerminal(): string {
  return '\x1bc';
}
