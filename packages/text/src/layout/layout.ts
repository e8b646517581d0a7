import { checkInteger, checkSize, joinLines } from '../limits.ts';
import { assumedColumns } from '../terminal/size.ts';
import { cutRows, withoutFinalBlanks, wrapRows } from './row.ts';
import { width } from './width.ts';

/** Options of {@link center} and {@link wrap}. */
export interface LayoutOptions {
  /** In columns. The default is the width of the terminal, or 80 if there is none. */
  width?: number | undefined;
}

/**
 * Centres each line by putting spaces before it. A line that is too wide is cut into pieces, which are trimmed and
 * centred.
 *
 * @throws RangeError if the width is not an integer from 1 to 1,000,000.
 *
 * @shell text_center
 * @example
 * ```ts
 * center('Backup\n完了', { width: 10 }); // => '  Backup\n   完了'
 * ```
 */
export function center(text: string, { width: room = assumedColumns() }: LayoutOptions = {}): string {
  checkInteger('centre text', 'the width', room, 1);
  const centred = (row: string) => ' '.repeat(Math.max(room - width(row), 0) >> 1) + row;
  function* rowsOf(line: string): Generator<string, void> {
    if (width(line) <= room) yield centred(line);
    else for (const row of cutRows(line, room)) yield centred(withoutFinalBlanks(row).replace(/^[ \t]+/, ''));
  }
  return joinLines('centre text', mapLines(text, rowsOf));
}

/**
 * Breaks each line that is too wide at the last spaces that let it fit, and drops those. A word that is too wide starts
 * a line and is cut. Lines that fit are left as they are, and lines are never joined.
 *
 * @throws RangeError if the width is not an integer from 1 to 1,000,000.
 *
 * @shell text_wrap
 * @example
 * ```ts
 * wrap('the disk is nearly full', { width: 12 }); // => 'the disk is\nnearly full'
 * ```
 */
export function wrap(text: string, { width: room = assumedColumns() }: LayoutOptions = {}): string {
  checkInteger('wrap text', 'the width', room, 1);
  return joinLines(
    'wrap text',
    mapLines(text, (line) => wrapRows(line, room)),
  );
}

/**
 * Puts the words of a text on lines of `count` words, one space apart. Only ASCII white space separates words.
 *
 * @throws RangeError if `count` is not a positive integer.
 *
 * @shell text_wordwrap
 * @example
 * ```ts
 * wordsPerLine('web1 web2\n  db1', 2); // => 'web1 web2\ndb1'
 * ```
 */
export function wordsPerLine(text: string, count = 1): string {
  checkInteger('arrange words', 'the count', count, 1, Number.MAX_SAFE_INTEGER);
  function* lines(): Generator<string, void> {
    let words: string[] = [];
    for (const [word] of text.matchAll(/[^\t-\r ]+/g)) {
      checkSize('arrange words', words.push(word), 'words on a line');
      if (words.length < count) continue;
      yield words.join(' ');
      words = [];
    }
    if (words.length > 0) yield words.join(' ');
  }
  return joinLines('arrange words', lines());
}

/**
 * The rows that each line is made into. Those of a line that ends in CRLF all do, and a final LF starts no line. In a
 * text that has no LF, CR ends the lines.
 */
function* mapLines(whole: string, rowsOf: (line: string) => Iterable<string>): Generator<string, void> {
  const text = /\r[^\r]/.test(whole) && !whole.includes('\n') ? whole.replaceAll('\r', '\n') : whole;
  const isTerminated = text.endsWith('\n');
  for (const line of (isTerminated ? text.slice(0, -1) : text).split('\n')) {
    const ending = line.endsWith('\r') ? '\r' : '';
    for (const row of rowsOf(line.slice(0, line.length - ending.length))) yield row + ending;
  }
  if (isTerminated) yield '';
}
