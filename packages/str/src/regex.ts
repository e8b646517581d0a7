import { checkChoice, checkInteger, checkNotEmpty } from './argument.ts';
import { cachedCompiler } from './pattern/cache.ts';
import { Matcher } from './pattern/matcher.ts';
import { parseRegex } from './pattern/regex.ts';
import { occurrences, replaceSpans, type Span, spansOf } from './search.ts';

/** Options of {@link compilePattern}. */
export interface PatternOptions {
  /** `extended`, the default, is the syntax of `grep -E` and bash's `=~`; `basic` is that of `grep` and `sed`. */
  syntax?: 'extended' | 'basic' | undefined;
}

/** A compiled POSIX regular expression. */
export interface Pattern {
  /** The text that the pattern stands for, if it is nothing more than that: `a.b` for `a\.b`. */
  readonly literal: string | undefined;
  /** Text that every match contains, if any is known. Input without it can be skipped by a search for its bytes. */
  readonly required: string | undefined;
  /** Tells whether the pattern matches anywhere in a text. */
  readonly test: (text: string) => boolean;
}

/** Options of {@link replace}. */
export interface ReplaceOptions {
  /** How a pattern that is a string is read. The default is `extended`. */
  syntax?: 'extended' | 'basic' | 'literal' | undefined;
  /** How many matches to replace, counted over the whole text. The default is all of them. */
  count?: number | undefined;
}

const compileExtended = /* @__PURE__ */ cachedCompiler((source) => parseRegex(source, false));
const compileBasic = /* @__PURE__ */ cachedCompiler((source) => parseRegex(source, true));

/**
 * Compiles a POSIX regular expression, to test many texts with it.
 *
 * @throws SyntaxError if the pattern is malformed or too large.
 *
 * @example
 * ```ts
 * const failure = compilePattern('status=5[[:digit:]]{2}\\>');
 * ['status=200', 'status=503'].filter(failure.test); // => ['status=503']
 * failure.required; // => 'status=5'
 * compilePattern('f(x)', { syntax: 'basic' }).literal; // => 'f(x)'
 * ```
 */
export function compilePattern(source: string, { syntax = 'extended' }: PatternOptions = {}): Pattern {
  checkChoice('compile a pattern', 'the syntax', syntax, ['extended', 'basic']);
  const matcher = new Matcher(parseRegex(source, syntax === 'basic'), source);
  return { literal: matcher.literal, required: matcher.required || undefined, test: (text) => matcher.test(text) };
}

/**
 * Tells whether a pattern matches anywhere in a text, as bash's `=~` does.
 *
 * @param pattern - A POSIX extended regular expression, or a `RegExp`.
 * @throws SyntaxError if the pattern is malformed.
 *
 * @shell str_match
 * @example
 * ```ts
 * match('eth0', '^[[:alpha:]]+[0-9]$'); // => true
 * match('eth0', /^wlan/); // => false
 * ```
 */
export function match(text: string, pattern: string | RegExp): boolean {
  return typeof pattern === 'string' ? compileExtended(pattern).test(text) : text.search(pattern) >= 0;
}

/**
 * Gives the leftmost, longest match and then each of its groups, as `BASH_REMATCH` has them. A group that took no part
 * is empty.
 *
 * @param pattern - A POSIX extended regular expression, or a `RegExp`.
 * @throws SyntaxError if the pattern is malformed.
 *
 * @shell str_match_captures
 * @example
 * ```ts
 * matchCaptures('nginx/1.24', '([0-9]+)\\.([0-9]+)(-rc)?'); // => ['1.24', '1', '24', '']
 * matchCaptures('nginx', '[0-9]'); // => undefined
 * ```
 */
export function matchCaptures(text: string, pattern: string | RegExp): string[] | undefined {
  if (typeof pattern === 'string') return compileExtended(pattern).captures(text);
  const found = new RegExp(pattern).exec(text);
  return found ? Array.from(found, (group: string | undefined) => group ?? '') : undefined;
}

/**
 * Gives the first group of the first match, which is empty if the pattern has no group.
 *
 * @param pattern - A POSIX extended regular expression, or a `RegExp`.
 * @throws SyntaxError if the pattern is malformed.
 *
 * @shell str_matches
 * @example
 * ```ts
 * matches('inet 192.0.2.7/24', 'inet ([0-9.]+)'); // => '192.0.2.7'
 * matches('link down', 'inet ([0-9.]+)'); // => undefined
 * ```
 */
export function matches(text: string, pattern: string | RegExp): string | undefined {
  const captures = matchCaptures(text, pattern);
  return captures && (captures[1] ?? '');
}

/**
 * Replaces the matches of a pattern. A POSIX pattern is applied to each line by itself, as `sed` applies it; literal
 * text and a `RegExp`, with or without `g`, see the whole text.
 *
 * @param replacement - Literal text: `&`, `\1` and `$1` mean nothing.
 * @throws SyntaxError if the pattern is malformed.
 * @throws RangeError if the pattern is empty, or the count is not a positive integer.
 *
 * @shell str_replace
 * @example
 * ```ts
 * replace('Port 22\nUsePAM yes\n', '^', '# '); // => '# Port 22\n# UsePAM yes\n'
 * replace('1.2.3', '.', '_', { syntax: 'literal', count: 1 }); // => '1_2.3'
 * ```
 */
export function replace(
  text: string,
  pattern: string | RegExp,
  replacement: string,
  { syntax = 'extended', count }: ReplaceOptions = {},
): string {
  checkChoice('replace', 'the syntax', syntax, ['extended', 'basic', 'literal']);
  if (count !== undefined) checkInteger('replace', 'the count', count, 1);
  if (typeof pattern !== 'string') {
    const everywhere = new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`);
    return replaceSpans(text, spansOf(text, everywhere), replacement, count);
  }
  checkNotEmpty('replace', 'the pattern', pattern);
  const compile = syntax === 'basic' ? compileBasic : compileExtended;
  const spans = syntax === 'literal' ? occurrences(text, pattern) : spansByLine(text, compile(pattern));
  return replaceSpans(text, spans, replacement, count);
}

/** The empty text is one line, and a final newline does not open another. */
function* spansByLine(text: string, matcher: Matcher): Generator<Span> {
  let offset = 0;
  do {
    const newline = text.indexOf('\n', offset);
    const line = text.slice(offset, newline < 0 ? undefined : newline);
    for (const [start, end] of matcher.spans(line)) yield [offset + start, offset + end];
    offset += line.length + 1;
  } while (offset < text.length);
}
