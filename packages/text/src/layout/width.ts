import { cellAt } from './cell.ts';
import { stripAnsi } from './escape.ts';

/**
 * Gives the columns that the widest line of a text takes on a terminal. A grapheme cluster takes two if it is East
 * Asian Wide or an emoji, none if it is invisible, and otherwise one. Escape sequences take none, a tab advances to the
 * next multiple of 8, and a CR goes back to the start.
 *
 * @shell text_width
 * @example
 * ```ts
 * width('\x1b[1mdone\x1b[0m'); // => 4
 * width('日本語'); // => 6
 * width('👩‍👩‍👧 e\u0301'); // => 4
 * ```
 */
export function width(text: string): number {
  const plain = text.includes('\x1b') ? stripAnsi(text) : text;
  if (/^[ -~]*$/.test(plain)) return plain.length;
  let widest = 0;
  let column = 0;
  for (let at = 0; at < text.length; ) {
    const { length, columns } = cellAt(text, at, column);
    column = text[at] === '\n' || text[at] === '\r' ? 0 : column + columns;
    if (column > widest) widest = column;
    at += length;
  }
  return widest;
}
