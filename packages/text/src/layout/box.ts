import { checkInteger, joinLines } from '../limits.ts';
import { Pen } from './pen.ts';
import { clip, expandTabs, wrapRows } from './row.ts';
import { width } from './width.ts';

/** Options of {@link box}. */
export interface BoxOptions {
  /** Is set in the top border, and cut to fit there. */
  title?: string | undefined;
  /** In columns, with the borders. The default is 80. */
  width?: number | undefined;
}

/** Leaves room for one wide character. */
const MIN_WIDTH = 6;

/**
 * Draws a box with round corners around a text, which is wrapped to fit. A style or a link that runs over several rows
 * stays off the border.
 *
 * @throws RangeError if the width is not an integer from 6 to 1,000,000.
 *
 * @shell text_box
 * @example
 * ```ts
 * box('The disk is nearly full', { title: 'db1', width: 18 }).split('\n');
 * // => [
 * //   '╭─ db1 ──────────╮',
 * //   '│ The disk is    │',
 * //   '│ nearly full    │',
 * //   '╰────────────────╯']
 * ```
 */
export function box(text: string, { title = '', width: outer = 80 }: BoxOptions = {}): string {
  checkInteger('draw a box', 'the width', outer, MIN_WIDTH);
  const room = outer - 4;
  const shown = clip(title, room - 2);
  const label = shown && `─ ${new Pen().confine(shown)} `;

  function* lines(): Generator<string, void> {
    yield `╭${label}${'─'.repeat(outer - 2 - width(label))}╮`;
    const pen = new Pen();
    for (const line of text.split(/\r\n?|\n/)) {
      for (const row of wrapRows(expandTabs(line), room)) {
        yield `│ ${pen.confine(row)}${' '.repeat(Math.max(room - width(row), 0))} │`;
      }
    }
    yield `╰${'─'.repeat(outer - 2)}╯`;
  }
  return joinLines('draw a box', lines());
}
