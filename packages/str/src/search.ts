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

/** Puts `replacement` in place of the first `count` spans. */
export function replaceSpans(text: string, spans: Iterable<Span>, replacement: string, count = Infinity): string {
  let result = '';
  let kept = 0;
  let left = count;
  for (const [start, end] of spans) {
    result += text.slice(kept, start) + replacement;
    kept = end;
    if (--left === 0) break;
  }
  return result + text.slice(kept);
}
