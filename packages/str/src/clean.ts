import { removePrefix, removeSuffix } from './affixes.ts';
import { EDGE, fromCodes, toCodes } from './character.ts';
import { parseSet } from './pattern/bracket.ts';
import type { Scanner } from './pattern/scanner.ts';
import { replaceEach } from './search.ts';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/**
 * Shortens each run of one repeated character of a set to a single one, as `tr -s` does.
 *
 * @param set - Written as for {@link deleteChars}. If it is left out or empty, it is the space.
 * @throws RangeError if a range runs backwards or a class is unknown.
 *
 * @shell str_squeeze
 * @example
 * ```ts
 * squeeze('/srv//app///logs', '/'); // => '/srv/app/logs'
 * squeeze('root   1  init'); // => 'root 1 init'
 * ```
 */
export function squeeze(text: string, set = ' '): string {
  const has = parseSet(set || ' ', readCharacter);
  return drop(text, (code, previous) => code === previous && has(code));
}

/**
 * Removes every character that is in a set, as `tr -d` does, but by code point.
 *
 * @param set - Characters, ranges, classes and the escapes `\\ \a \b \f \n \r \t \v` and `\OOO`, in octal.
 * @throws RangeError if a range runs backwards or a class is unknown.
 *
 * @shell str_delete
 * @example
 * ```ts
 * deleteChars('02:42:AC-11', ':-'); // => '0242AC11'
 * deleteChars('sda12', '[:digit:]'); // => 'sda'
 * ```
 */
export function deleteChars(text: string, set: string): string {
  return drop(text, parseSet(set, readCharacter));
}

/**
 * Reduces a label to its bare word: drops all from the first `:` or `=`, and then the whitespace and quotes around what
 * is left.
 *
 * @shell str_sanitise
 * @example
 * ```ts
 * sanitise('  "Bytes": 512'); // => 'Bytes'
 * ```
 */
export function sanitise(text: string): string {
  const [label = ''] = text.split(/[:=]/, 1);
  const unwrap = (inner: string, mark: string): string => removeSuffix(removePrefix(inner, mark), mark);
  return unwrap(unwrap(label.trim(), '"'), "'").trim();
}

/**
 * Turns each CRLF into LF. A carriage return by itself stays.
 *
 * @shell str_dos2unix
 * @example
 * ```ts
 * dos2unix('[main]\r\nport=80\r\n'); // => '[main]\nport=80\n'
 * ```
 */
export function dos2unix(text: string): string {
  return replaceEach(text, '\r\n', '\n');
}

function drop(text: string, unwanted: (code: number, previous: number) => boolean): string {
  const codes = toCodes(text);
  let kept = 0;
  for (const code of codes) if (!unwanted(code, codes[kept - 1] ?? EDGE)) codes[kept++] = code;
  return fromCodes(codes.subarray(0, kept));
}

/** As in `tr`, an octal escape stops short of 256, and any other character stands for itself after a backslash. */
function readCharacter(scanner: Scanner): number {
  const [, octal, letter = ''] = scanner.read(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([abfnrtv])|(?=.))/sy) ?? [];
  return octal ? Number.parseInt(octal, 8) : (CONTROLS[letter] ?? scanner.next());
}
