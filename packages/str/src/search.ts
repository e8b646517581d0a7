import { Builder } from './builder.ts';
import { splitsPair } from './character.ts';

/** The offsets at which a part of a text starts and ends. */
export type Span = readonly [start: number, end: number];

/** As `indexOf`, except that a lone surrogate, such as stands for a stray byte, is not found in half of an emoji. */
export function find(text: string, literal: string, from = 0): number {
  let at = text.indexOf(literal, from);
  while (at >= 0 && (splitsPair(text, at) || splitsPair(text, at + literal.length))) at = text.indexOf(literal, at + 1);
  return at;
}

/** Each place where a literal that is not empty occurs, without overlap. */
export function* occurrences(text: string, literal: string): Generator<Span> {
  for (let at = find(text, literal); at >= 0; at = find(text, literal, at + literal.length)) {
    yield [at, at + literal.length];
  }
}

/** Each match of an expression that has the `g` flag. */
export function* spansOf(text: string, pattern: RegExp): Generator<Span> {
  for (const { 0: found, index } of text.matchAll(pattern)) yield [index, index + found.length];
}

/** Replaces the first `count` spans, with literal text or with what a function makes of each. */
export function replaceSpans(
  text: string,
  spans: Iterable<Span>,
  replacement: string | ((found: string) => string),
  count = Infinity,
): string {
  const result = new Builder();
  let kept = 0;
  let left = count;
  for (const [start, end] of spans) {
    result.add(text.slice(kept, start));
    result.add(typeof replacement === 'string' ? replacement : replacement(text.slice(start, end)));
    kept = end;
    if (--left === 0) break;
  }
  return result.add(text.slice(kept)).text();
}

/** As `replaceAll`, but with a replacement that is literal, and safe for any number of matches. */
export function replaceEach(
  text: string,
  pattern: string | RegExp,
  replacement: string | ((found: string) => string),
): string {
  const spans = typeof pattern === 'string' ? occurrences(text, pattern) : spansOf(text, pattern);
  return replaceSpans(text, spans, replacement);
}
