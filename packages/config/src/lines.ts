import { lineEnding } from '@shellac/fs/internal';

/** A part of a text, from one offset up to another. */
export type Span = readonly [start: number, end: number];

/** Replaces a part of a text. New lines end as its first does. */
export function splice(text: string, [start, end]: Span, addition = ''): string {
  return text.slice(0, start) + addition.replaceAll('\n', lineEnding(text)) + text.slice(end);
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** The offset of the line's LF or CRLF. */
export function lineEnd(text: string, at: number): number {
  return at + text.slice(at).search(/\r?\n|$/);
}

export function nextLine(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

/** The blanks with which the line starts. */
export function marginAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? '';
}

export function startsLine(text: string, at: number): boolean {
  return lineStart(text, at) + marginAt(text, at).length === at;
}

/** Adds lines at the start of a line, or at the end of the text. */
export function insertLines(text: string, at: number, lines: string): string {
  return splice(text, [at, at], `${at > 0 && text[at - 1] !== '\n' ? '\n' : ''}${lines}\n`);
}

/** Removes every line that the spans, which must be in order, touch. */
export function removeLines(text: string, spans: readonly Span[]): string {
  let [kept, from] = ['', 0];
  for (const [start, end] of spans) {
    kept += text.slice(from, lineStart(text, start));
    from = nextLine(text, end);
  }
  return kept + text.slice(from);
}

/** Where the heading of a line starts: the comments directly above it, and the blank lines above those. */
export function headingStart(text: string, at: number): number {
  let start = lineStart(text, at);
  const above = () => text.slice(lineStart(text, start - 1), start);
  while (start > 0 && /^\s*[#;]/.test(above())) start = lineStart(text, start - 1);
  // Comments at the very top are about the file.
  if (start === 0) return lineStart(text, at);
  while (start > 0 && above().trim() === '') start = lineStart(text, start - 1);
  return start;
}

/** Adds lines as {@link insertLines} does, with a blank line between them and any others. */
export function insertParagraph(text: string, at: number, lines: string): string {
  const above = text.slice(lineStart(text, Math.max(at - 1, 0)), at);
  const below = text.slice(at, nextLine(text, at));
  return insertLines(text, at, `${above.trim() && '\n'}${lines}${below.trim() && '\n'}`);
}
