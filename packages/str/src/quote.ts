import { checkChoice } from './argument.ts';
import { replaceEach } from './search.ts';
import { checkWellFormed, fromAnyBytes, STRAY_OFFSET, toUtf8 } from './utf8.ts';

/** Options of {@link quote}. */
export interface QuoteOptions {
  /** What encloses the text. The default is `double`; `chevrons` are `<` and `>`. */
  style?: 'double' | 'single' | 'backticks' | 'parens' | 'braces' | 'brackets' | 'chevrons' | undefined;
}

const PAIRS = {
  double: '""',
  single: "''",
  backticks: '``',
  parens: '()',
  braces: '{}',
  brackets: '[]',
  chevrons: '<>',
};

/** What follows the backslash, for the characters that have a name inside `$'...'`. */
const NAMES: Readonly<Record<string, string>> = {
  '\x07': 'a',
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\v': 'v',
  '\f': 'f',
  '\r': 'r',
  '\x1b': 'E',
  "'": "'",
  '\\': '\\',
};

/**
 * Encloses a text, and escapes nothing. For a shell, use {@link shellQuote}.
 *
 * @shell str_quote
 * @example
 * ```ts
 * quote('web 01'); // => '"web 01"'
 * quote('::1', { style: 'brackets' }); // => '[::1]'
 * ```
 */
export function quote(text: string, { style = 'double' }: QuoteOptions = {}): string {
  checkChoice('quote', 'the style', style, Object.keys(PAIRS));
  return PAIRS[style].charAt(0) + text + PAIRS[style].charAt(1);
}

/**
 * Removes every `'`, `"` and backtick, wherever it stands.
 *
 * @shell str_unquote
 * @example
 * ```ts
 * unquote('run `make` in "src"'); // => 'run make in src'
 * ```
 */
export function unquote(text: string): string {
  return replaceEach(text, /['"`]+/g, '');
}

/**
 * Removes every `'` and `"`, wherever it stands. Backticks stay.
 *
 * @shell str_trim_quotes
 * @example
 * ```ts
 * trimQuotes('ID="debian"'); // => 'ID=debian'
 * ```
 */
export function trimQuotes(text: string): string {
  return replaceEach(text, /['"]+/g, '');
}

/**
 * Writes a text as one word for bash, as `printf %q` does. With a control character, or a byte that is not UTF-8, it
 * takes the form `$'...'`, which not every `sh` reads.
 *
 * @throws RangeError if there is a NUL or a lone surrogate.
 *
 * @shell str_escape
 * @example
 * ```ts
 * escape('report (final).pdf'); // => 'report\\ \\(final\\).pdf'
 * escape('two\nlines'); // => "$'two\\nlines'"
 * ```
 */
// biome-ignore lint/suspicious/noShadowRestrictedNames: it is `str.escape`, and the global of that name is obsolete.
export function escape(data: string | Uint8Array): string {
  if (typeof data === 'string') checkWellFormed(data, 'escape');
  const text = typeof data === 'string' ? data : fromAnyBytes(data);
  checkNoNul(text, 'escape');
  if (text === '') return "''";
  if (!/[\0-\x1f\x7f-\x9f\u2028\u2029\udc80-\udcff]/u.test(text)) {
    return replaceEach(text, /[ !"$&'()*,;<>?[\\\]^`{|}]|^[#~]|(?<=[=:])~/g, (special) => `\\${special}`);
  }
  return `$'${replaceEach(text, /[\0-\x1f\x7f-\x9f\u2028\u2029\udc80-\udcff'\\]/gu, spell)}'`;
}

/**
 * Quotes words for any POSIX shell and joins them with spaces, as for a command that is sent through `ssh`. A word that
 * needs no quotes gets none.
 *
 * @throws RangeError if a word has a NUL.
 *
 * @shell str_shell_quote
 * @example
 * ```ts
 * shellQuote(['rm', '--', 'old logs', '$HOME']); // => "rm -- 'old logs' '$HOME'"
 * ```
 */
export function shellQuote(words: string | readonly string[]): string {
  if (typeof words !== 'string') return words.map((word) => shellQuote(word)).join(' ');
  checkNoNul(words, 'quote');
  return /^[\w@%+=:,./-]+$/.test(words) ? words : `'${replaceEach(words, "'", "'\\''")}'`;
}

/** How a character is written inside `$'...'`. */
function spell(character: string): string {
  const name = NAMES[character];
  if (name) return `\\${name}`;
  const octal = (byte: number): string => `\\${byte >> 6}${(byte >> 3) & 7}${byte & 7}`;
  const code = character.charCodeAt(0);
  if (code < 0x80) return octal(code);
  return code > STRAY_OFFSET ? octal(code - STRAY_OFFSET) : Array.from(toUtf8(character, 'escape'), octal).join('');
}

function checkNoNul(text: string, action: string): void {
  const at = text.indexOf('\0');
  if (at >= 0) throw new RangeError(`Cannot ${action}: a shell word cannot hold a NUL, got one at offset ${at}`);
}
