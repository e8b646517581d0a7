import { filter, type Input, type Lines, map, readSync } from '@shellac/line';

/** A line and where it is. */
export interface NumberedLine {
  /** Counted from 1. */
  number: number;
  /** The content, without its ending. */
  text: string;
}

const MAX_BYTES = 2 ** 30;

/** About what a record costs, besides its text. */
const BYTES_PER_LINE = 100;

/**
 * Gives every line of a file with its number.
 *
 * @shell speedrun_nl
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\n');
 * nl('hosts'); // => [{ number: 1, text: 'web' }, { number: 2, text: 'db' }]
 * ```
 */
export function nl(path: string): NumberedLine[] {
  return select(path, () => true);
}

/**
 * Gives the first lines of a file, and reads no further.
 *
 * @shell speedrun_head
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\ncache\n');
 * head('hosts', 2); // => ['web', 'db']
 * ```
 */
export function head(path: string, count = 10): string[] {
  checkCount(count);
  return select(path, ({ number }) => number <= count, count).map(({ text }) => text);
}

/**
 * Gives all the lines of a file that {@link head} leaves.
 *
 * @shell speedrun_behead
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\ncache\n');
 * behead('hosts', 2); // => ['cache']
 * ```
 */
export function behead(path: string, count = 5): string[] {
  checkCount(count);
  return select(path, ({ number }) => number > count).map(({ text }) => text);
}

/**
 * Gives the lines of a file that contain a text, literally and in the same case.
 *
 * @throws RangeError if `text` is empty.
 *
 * @shell speedrun_grep
 * @example
 * ```ts
 * cled('hosts', 'web\ndb\n');
 * grep('hosts', 'db'); // => [{ number: 2, text: 'db' }]
 * ```
 */
export function grep(path: string, text: string): NumberedLine[] {
  if (text === '') throw new RangeError('Cannot search a file: the text must not be empty, got ""');
  return select(path, (line) => line.text.includes(text));
}

/**
 * Counts the lines of a file, an unterminated last one included.
 *
 * @shell speedrun_lncount
 * @example
 * ```ts
 * cled('hosts', 'web\ndb');
 * lncount('hosts'); // => 2
 * ```
 */
export function lncount(path: string): number {
  let count = 0;
  for (const _ of readSync(path)) count++;
  return count;
}

/**
 * Streams lines as the editor shows them, each after its number.
 *
 * @param containing - Leaves out the lines without this text.
 *
 * @shell speedrun_nl, speedrun_grep
 * @example
 * ```ts
 * await listing('web\ndb\n').text(); // => '0001: web\n0002: db\n'
 * await listing('web\ndb\n', 'db').toArray(); // => ['0002: db']
 * ```
 */
export function listing(input: Input, containing = ''): Lines {
  const all = map(input, (text, number) => `${String(number).padStart(4, '0')}: ${text}`);
  if (containing === '') return all;
  return filter(filter(all, containing), (line) => line.includes(containing, line.indexOf(' ') + 1));
}

/** The lines that are wanted, reading no further than line `last`. */
function select(path: string, isWanted: (line: NumberedLine) => boolean, last = Infinity): NumberedLine[] {
  const lines: NumberedLine[] = [];
  let [number, bytes] = [0, 0];
  for (const text of readSync(path)) {
    const line = { number: ++number, text };
    if (isWanted(line)) {
      bytes += text.length + BYTES_PER_LINE;
      if (bytes > MAX_BYTES)
        throw new Error(`Cannot read ${JSON.stringify(path)}: the lines must fit in 1 GiB of memory`);
      lines.push(line);
    }
    if (number >= last) break;
  }
  return lines;
}

function checkCount(count: number): void {
  if (Number.isInteger(count) && count >= 0) return;
  throw new RangeError(`Cannot select lines: the count must be an integer, 0 or more, got ${count}`);
}
