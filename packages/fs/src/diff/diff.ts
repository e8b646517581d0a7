import { wholeLines } from '../text/encoding.ts';
import { align } from './alignment.ts';

/** Options of {@link diff}. */
export interface DiffOptions {
  /** What the header calls the old text. The default is `old`. */
  oldName?: string | undefined;
  /** What the header calls the new text. The default is `new`. */
  newName?: string | undefined;
}

/** Old lines that give way to new ones. Either range may be empty. */
interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

const CONTEXT_LINES = 3;

/**
 * Gives the unified diff that turns one text into another, as `patch` reads it. It is empty if they are the same. Line
 * endings count, and so does the lack of a last one.
 *
 * @shell fs_diff
 * @example
 * ```ts
 * diff('port=80\n', 'port=443\n'); // => '--- old\n+++ new\n@@ -1 +1 @@\n-port=80\n+port=443\n'
 * diff('same', 'same'); // => ''
 * ```
 */
export function diff(oldText: string, newText: string, { oldName = 'old', newName = 'new' }: DiffOptions = {}): string {
  const stray = [oldText, newText].findIndex((text) => typeof text !== 'string');
  if (stray >= 0)
    throw new TypeError(`Cannot compare texts: both must be strings, got ${typeof [oldText, newText][stray]}`);
  if (oldText === newText) return '';
  const [oldLines, newLines] = [wholeLines(oldText), wholeLines(newText)];
  const hunks: Edit[][] = [];
  for (const edit of editsOf(oldLines, newLines)) {
    const hunk = hunks.at(-1);
    if (hunk && edit.oldStart - (hunk.at(-1) as Edit).oldEnd <= 2 * CONTEXT_LINES) hunk.push(edit);
    else hunks.push([edit]);
  }
  const body = hunks.map((edits) => hunkOf(edits, oldLines, newLines)).join('');
  return `--- ${quoted(oldName)}\n+++ ${quoted(newName)}\n${body}`;
}

function* editsOf(oldLines: readonly string[], newLines: readonly string[]): Generator<Edit, void> {
  const partners = align(oldLines, newLines);
  let [oldStart, newStart] = [0, 0];
  for (let oldEnd = 0; oldEnd <= oldLines.length; oldEnd++) {
    const newEnd = partners[oldEnd] ?? newLines.length;
    if (newEnd < 0) continue;
    if (oldEnd > oldStart || newEnd > newStart) yield { oldStart, oldEnd, newStart, newEnd };
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
}

function hunkOf(edits: readonly Edit[], oldLines: readonly string[], newLines: readonly string[]): string {
  const [first, last] = [edits[0] as Edit, edits.at(-1) as Edit];
  const before = Math.min(CONTEXT_LINES, first.oldStart);
  const after = Math.min(CONTEXT_LINES, oldLines.length - last.oldEnd);
  const oldRange = rangeOf(first.oldStart - before, last.oldEnd + after);
  const newRange = rangeOf(first.newStart - before, last.newEnd + after);
  let text = `@@ -${oldRange} +${newRange} @@\n`;
  let shown = first.oldStart - before;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    text += signed(' ', oldLines.slice(shown, oldStart));
    text += signed('-', oldLines.slice(oldStart, oldEnd)) + signed('+', newLines.slice(newStart, newEnd));
    shown = oldEnd;
  }
  return text + signed(' ', oldLines.slice(shown, shown + after));
}

/** An empty range is known by the line before it. */
function rangeOf(start: number, end: number): string {
  return end - start === 1 ? String(end) : `${end === start ? start : start + 1},${end - start}`;
}

function signed(sign: string, lines: readonly string[]): string {
  return lines.map((line) => sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
}

/** As a string of C, where `patch` would otherwise take a part of the name. */
function quoted(name: string): string {
  if (!/[\0- "\\]/.test(name)) return name;
  const escaped = name
    .replace(/["\\]/g, '\\$&')
    .replace(/[\0-\x1f]/g, (control) => `\\${control.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return `"${escaped}"`;
}
