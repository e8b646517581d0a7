import { checkInteger } from '../limits.ts';

/** Where {@link cursorTo} goes. */
export interface CursorToPosition {
  /** Counted from 1 at the top, which is the default. */
  row?: number | undefined;
  /** Counted from 1 at the left, which is the default. */
  column?: number | undefined;
}

/**
 * Gives the sequence that moves the cursor up.
 *
 * @throws RangeError if `rows` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_cursor_up
 * @example
 * ```ts
 * cursorUp(3); // => '\x1b[3A'
 * ```
 */
export function cursorUp(rows = 1): string {
  return movement(rows, 'A');
}

/**
 * Gives the sequence that moves the cursor down.
 *
 * @throws RangeError if `rows` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_cursor_down
 * @example
 * ```ts
 * cursorDown(3); // => '\x1b[3B'
 * ```
 */
export function cursorDown(rows = 1): string {
  return movement(rows, 'B');
}

/**
 * Gives the sequence that moves the cursor to the right.
 *
 * @throws RangeError if `columns` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_cursor_forward
 * @example
 * ```ts
 * cursorForward(3); // => '\x1b[3C'
 * ```
 */
export function cursorForward(columns = 1): string {
  return movement(columns, 'C');
}

/**
 * Gives the sequence that moves the cursor to the left.
 *
 * @throws RangeError if `columns` is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_cursor_backward
 * @example
 * ```ts
 * cursorBackward(3); // => '\x1b[3D'
 * ```
 */
export function cursorBackward(columns = 1): string {
  return movement(columns, 'D');
}

/**
 * Gives the sequence that puts the cursor at a place on the screen.
 *
 * @throws RangeError if either number is not an integer from 0 to 1,000,000.
 *
 * @shell ansi_cursor_position
 * @example
 * ```ts
 * cursorTo({ row: 5, column: 10 }); // => '\x1b[5;10H'
 * ```
 */
export function cursorTo({ row = 1, column = 1 }: CursorToPosition): string {
  checkInteger('move the cursor', 'the row', row, 0);
  checkInteger('move the cursor', 'the column', column, 0);
  return `\x1b[${row};${column}H`;
}

/**
 * Gives the sequence that puts the cursor at the top left.
 *
 * @shell ansi_cursor_home
 * @example
 * ```ts
 * cursorHome(); // => '\x1b[H'
 * ```
 */
export function cursorHome(): string {
  return '\x1b[H';
}

/**
 * Gives the sequence that has the terminal remember where the cursor is.
 *
 * @shell ansi_cursor_save
 * @example
 * ```ts
 * cursorSave(); // => '\x1b[s'
 * ```
 */
export function cursorSave(): string {
  return '\x1b[s';
}

/**
 * Gives the sequence that puts the cursor back where {@link cursorSave} found it.
 *
 * @shell ansi_cursor_restore
 * @example
 * ```ts
 * cursorRestore(); // => '\x1b[u'
 * ```
 */
export function cursorRestore(): string {
  return '\x1b[u';
}

/**
 * Gives the sequence that hides the cursor. It stays hidden, after the process too, until {@link cursorShow}.
 *
 * @shell ansi_cursor_hide
 * @example
 * ```ts
 * cursorHide(); // => '\x1b[?25l'
 * ```
 */
export function cursorHide(): string {
  return '\x1b[?25l';
}

/**
 * Gives the sequence that shows the cursor.
 *
 * @shell ansi_cursor_show
 * @example
 * ```ts
 * cursorShow(); // => '\x1b[?25h'
 * ```
 */
export function cursorShow(): string {
  return '\x1b[?25h';
}

/** A terminal would take a count of 0 for 1, so that gives no sequence. */
export function movement(count: number, letter: string): string {
  checkInteger('move', 'the count', count, 0);
  return count === 0 ? '' : `\x1b[${count}${letter}`;
}
