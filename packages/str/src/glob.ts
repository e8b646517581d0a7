import { checkChoice } from './argument.ts';
import { cachedCompiler } from './pattern/cache.ts';
import { parseGlob } from './pattern/glob.ts';
import { atEnd, atStart } from './pattern/tree.ts';
import { replaceSpans, type Span } from './search.ts';

/** Options of {@link stripStart} and {@link stripEnd}. */
export interface StripOptions {
  /** Removes the shortest match, not the longest. */
  shortest?: boolean | undefined;
}

/** Options of {@link replaceGlob}. */
export interface ReplaceGlobOptions {
  /** Which matches to replace: `all`, the default, the `first`, or the one at the `start` or the `end` of the text. */
  at?: 'all' | 'first' | 'start' | 'end' | undefined;
}

const compileGlob = /* @__PURE__ */ cachedCompiler(parseGlob);

const compileWholeGlob = /* @__PURE__ */ cachedCompiler((source) => ({
  kind: 'sequence',
  items: [{ kind: 'assertion', holds: atStart }, parseGlob(source), { kind: 'assertion', holds: atEnd }],
}));

/**
 * Tells whether a glob matches the whole of a text, as `[[ $text == GLOB ]]` does. A `*` also matches `/` and a
 * leading dot.
 *
 * @shell str_match_glob
 * @example
 * ```ts
 * matchGlob('logs/app.3.gz', '*.[0-9].gz'); // => true
 * matchGlob('main.cc', '*.c'); // => false
 * ```
 */
export function matchGlob(text: string, glob: string): boolean {
  return compileWholeGlob(glob).test(text);
}

/**
 * Removes every match of a glob, each as long as it can be, as `${text//GLOB}` does.
 *
 * @shell str_strip_all
 * @example
 * ```ts
 * stripAll('+44 (20) 7946-0000', '[!0-9]'); // => '442079460000'
 * ```
 */
export function stripAll(text: string, glob: string): string {
  return replaceGlob(text, glob, '');
}

/**
 * Removes the leftmost match of a glob, as long as it can be, as `${text/GLOB}` does.
 *
 * @shell str_strip_first
 * @example
 * ```ts
 * stripFirst('/usr/bin/make -j 2', ' *'); // => '/usr/bin/make'
 * ```
 */
export function stripFirst(text: string, glob: string): string {
  return replaceGlob(text, glob, '', { at: 'first' });
}

/**
 * Removes the longest start that a glob matches, as `${text##GLOB}` does, or the shortest, as `${text#GLOB}` does.
 *
 * @shell str_strip_start
 * @example
 * ```ts
 * stripStart('refs/heads/main', '*s/'); // => 'main'
 * stripStart('refs/heads/main', '*s/', { shortest: true }); // => 'heads/main'
 * ```
 */
export function stripStart(text: string, glob: string, { shortest }: StripOptions = {}): string {
  return replaceSpans(text, affix(text, glob, 'start', shortest), '');
}

/**
 * Removes the longest end that a glob matches, as `${text%%GLOB}` does, or the shortest, as `${text%GLOB}` does.
 *
 * @shell str_strip_end
 * @example
 * ```ts
 * stripEnd('db1.example.com', '.*'); // => 'db1'
 * stripEnd('db1.example.com', '.*', { shortest: true }); // => 'db1.example'
 * ```
 */
export function stripEnd(text: string, glob: string, { shortest }: StripOptions = {}): string {
  return replaceSpans(text, affix(text, glob, 'end', shortest), '');
}

/**
 * Replaces the longest matches of a glob, as `${text//GLOB/new}` does. An empty glob matches only at the `start` or
 * the `end`.
 *
 * @param replacement - Literal text: `&` means nothing.
 *
 * @shell str_replace_glob
 * @example
 * ```ts
 * replaceGlob('pin 4921', '[0-9]', '#'); // => 'pin ####'
 * replaceGlob('site.tar.gz', '.t*', '.zip', { at: 'end' }); // => 'site.zip'
 * ```
 */
export function replaceGlob(
  text: string,
  glob: string,
  replacement: string,
  { at = 'all' }: ReplaceGlobOptions = {},
): string {
  checkChoice('replace', 'the place', at, ['all', 'first', 'start', 'end']);
  if (at === 'start' || at === 'end') return replaceSpans(text, affix(text, glob, at), replacement);
  if (glob === '') return text;
  return replaceSpans(text, compileGlob(glob).spans(text), replacement, at === 'first' ? 1 : Infinity);
}

/** The match at one end of the text, if there is one. */
function affix(text: string, glob: string, side: 'start' | 'end', shortest = false): Span[] {
  let found: Span[] = [];
  for (const span of compileGlob(glob).affixes(text, side)) {
    found = [span];
    if (shortest) break;
  }
  return found;
}
