import { checkInteger } from '../limits.ts';
import { type Color, randomColor } from '../style/color.ts';
import { style } from '../style/style.ts';
import type { ColorOption } from '../style/support.ts';
import { assumedColumns } from '../terminal/size.ts';
import { cellAt } from './cell.ts';

/** Options of {@link hr}. */
export interface HrOptions {
  /** In columns. The default is 60. */
  width?: number | undefined;
  /** Its first grapheme cluster is repeated. The default is `#`. */
  character?: string | undefined;
}

/** Options of {@link hrBlocks}. */
export interface HrBlocksOptions extends ColorOption {
  /** In columns, of which the two ends always take 6. The default is the width of the terminal. */
  width?: number | undefined;
  /** The default is a {@link randomColor}. */
  fg?: Color | undefined;
}

/**
 * Makes a horizontal rule of as many copies of a character as fit.
 *
 * @throws RangeError if the width is not an integer from 0 to 1,000,000, or the character takes no room.
 *
 * @shell text_hr
 * @example
 * ```ts
 * hr({ width: 8, character: '─' }); // => '────────'
 * ```
 */
export function hr({ width = 60, character = '#' }: HrOptions = {}): string {
  checkInteger('make a rule', 'the width', width, 0);
  const cell = character === '' ? undefined : cellAt(character, 0, 0);
  if (!cell?.columns) {
    throw new RangeError(`Cannot make a rule: the character must take room, got ${JSON.stringify(character)}`);
  }
  return character.slice(0, cell.length).repeat(Math.floor(width / cell.columns));
}

/**
 * Makes a coloured rule of solid blocks that fades at both ends.
 *
 * @throws RangeError if the width is not an integer from 1 to 1,000,000.
 *
 * @shell text_hr_blocks
 * @example
 * ```ts
 * hrBlocks({ width: 10, color: false }); // => '░▒▓████▓▒░'
 * ```
 */
export function hrBlocks({ width = assumedColumns(), fg = randomColor(), color }: HrBlocksOptions = {}): string {
  checkInteger('make a rule', 'the width', width, 1);
  return style(`░▒▓${'█'.repeat(Math.max(width - 6, 0))}▓▒░`, { fg, color });
}
