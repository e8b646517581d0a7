import { filter, type Lines, type Match } from '@shellac/line';
import { compilePattern, type Pattern } from '@shellac/str';

export function compile(source: string, syntax: 'basic' | 'extended'): Pattern {
  // grep would take it for several patterns, and a final newline for one that matches every line.
  if (source.includes('\n'))
    throw new SyntaxError(`a pattern must not contain a newline, got ${JSON.stringify(source)}`);
  return compilePattern(source, { syntax });
}

/** A literal is searched for as bytes, unless it has a stray one, which would be found inside a character too. */
export function matchOf({ literal, test }: Pattern): Match {
  return literal?.isWellFormed() ? literal : test;
}

/** The lines that match. Those that lack the text which every match contains are never decoded. */
export function matching(lines: Lines, pattern: Pattern): Lines {
  const match = matchOf(pattern);
  return filter(typeof match === 'function' && pattern.required ? filter(lines, pattern.required) : lines, match);
}
