import { checkChoice, checkInteger, checkNotEmpty } from './argument.ts';
import { backward, forward } from './character.ts';
import { lineEnding } from './ending.ts';
import { occurrences, type Span } from './search.ts';

/** Options of {@link cut}. */
export interface CutOptions {
  /** The end from which characters are dropped. The default is `start`. */
  from?: 'start' | 'end' | undefined;
}

/** Options of {@link lines}. */
export interface LinesOptions {
  /** The number of the first line to give, counted from 1. */
  start?: number | undefined;
  /** The most lines to give. The default is all of them. */
  count?: number | undefined;
}

/** An occurrence of a delimiter, at which {@link carve} cuts. */
export interface Boundary {
  /** Literal text, not empty. */
  delimiter: string;
  /** Which occurrence, counted from 1, the default. If there are too few, the last serves. */
  nth?: number | 'last' | undefined;
}

/**
 * Gives what precedes the first occurrence of a literal delimiter, or the whole text if there is none.
 *
 * @throws RangeError if the delimiter is empty.
 *
 * @shell str_before
 * @example
 * ```ts
 * before('db1:5432', ':'); // => 'db1'
 * before('db1', ':'); // => 'db1'
 * ```
 */
export function before(text: string, delimiter: string): string {
  return text.slice(0, locate(text, { delimiter })?.[0]);
}

/**
 * Gives what follows the first occurrence of a literal delimiter, if there is one.
 *
 * @throws RangeError if the delimiter is empty.
 *
 * @shell str_after
 * @example
 * ```ts
 * after('OPTS=-Dmode=fast', '='); // => '-Dmode=fast'
 * after('OPTS', '='); // => undefined
 * ```
 */
export function after(text: string, delimiter: string): string | undefined {
  const span = locate(text, { delimiter });
  return span && text.slice(span[1]);
}

/**
 * Gives a run of characters, as `${text:START:LENGTH}` does. It is empty if the start lies outside the text, or the end
 * comes before the start.
 *
 * @param start - Counted from 0, or back from the end if it is negative.
 * @param length - How many characters to take or, if it is negative, to leave off the end.
 * @throws RangeError if either is not an integer.
 *
 * @shell str_substr
 * @example
 * ```ts
 * substr('2024-03-19', 5, 2); // => '03'
 * substr('2024-03-19', -5); // => '03-19'
 * substr('[main]', 1, -1); // => 'main'
 * ```
 */
export function substr(text: string, start: number, length?: number): string {
  checkInteger('take a substring', 'the start', start);
  if (length !== undefined) checkInteger('take a substring', 'the length', length);
  const from = start < 0 ? backward(text, -start) : forward(text, start);
  if (from < 0) return '';
  if (length === undefined) return text.slice(from);
  return text.slice(from, length < 0 ? Math.max(backward(text, -length), 0) : forward(text, length, from));
}

/**
 * Drops characters from one end. To drop more than there are leaves the empty text.
 *
 * @throws RangeError if the count is not an integer, 0 or more.
 *
 * @shell str_cut, str_chop
 * @example
 * ```ts
 * cut('0x1f', 2); // => '1f'
 * cut('512MiB', 3, { from: 'end' }); // => '512'
 * ```
 */
export function cut(text: string, count: number, { from = 'start' }: CutOptions = {}): string {
  checkInteger('cut', 'the count', count, 0);
  checkChoice('cut', 'the side', from, ['start', 'end']);
  return from === 'start' ? text.slice(forward(text, count)) : text.slice(0, Math.max(backward(text, count), 0));
}

/**
 * Gives one line, counted from 1 as {@link lines} counts, if the text has that many.
 *
 * @throws RangeError if the number is not a positive integer.
 *
 * @shell str_get_line
 * @example
 * ```ts
 * line('PID CMD\n1 init\n', 2); // => '1 init'
 * line('PID CMD\n1 init\n', 3); // => undefined
 * ```
 */
export function line(text: string, lineNumber: number): string | undefined {
  return lines(text, { start: lineNumber, count: 1 })[0];
}

/**
 * Gives the lines of a text, or some of them. A line ends at a newline and keeps a carriage return, or ends at that in a
 * text with no newline. A final ending does not open another line, and the empty text has none.
 *
 * @throws RangeError if the start is not a positive integer, or the count is not an integer, 0 or more.
 *
 * @shell str_get_lines
 * @example
 * ```ts
 * lines('PID CMD\n1 init\n2 cron\n', { start: 2 }); // => ['1 init', '2 cron']
 * ```
 */
export function lines(text: string, { start = 1, count }: LinesOptions = {}): string[] {
  checkInteger('take lines', 'a line number', start, 1);
  if (count !== undefined) checkInteger('take lines', 'the count', count, 0);
  const ending = lineEnding(text);
  const taken: string[] = [];
  for (let at = 0, number = 1; at < text.length && taken.length !== count; number++) {
    const newline = text.indexOf(ending, at);
    const end = newline < 0 ? text.length : newline;
    if (number >= start) taken.push(text.slice(at, end));
    at = end + 1;
  }
  return taken;
}

/**
 * Gives what lies between two delimiters. The second is counted in what follows the first, and where one does not
 * occur, that end is not cut.
 *
 * @throws RangeError if a delimiter is empty, or `nth` is neither a positive integer nor `last`.
 *
 * @shell str_carve
 * @example
 * ```ts
 * carve('ghcr.io/acme/api:1.4', { delimiter: '/', nth: 'last' }, { delimiter: ':' }); // => 'api'
 * ```
 */
export function carve(text: string, from: Boundary, to: Boundary): string {
  const rest = text.slice(locate(text, from)?.[1]);
  return rest.slice(0, locate(rest, to)?.[0]);
}

function locate(text: string, { delimiter, nth = 1 }: Boundary): Span | undefined {
  checkNotEmpty('find a delimiter', 'it', delimiter);
  if (nth !== 'last') checkInteger('find a delimiter', 'nth', nth, 1);
  let found: Span | undefined;
  let seen = 0;
  for (found of occurrences(text, delimiter)) if (++seen === nth) break;
  return found;
}
