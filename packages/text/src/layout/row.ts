import { checkSize } from '../limits.ts';
import { cellAt } from './cell.ts';

/** How much of a line fits in a row. */
interface Fit {
  end: number;
  /** Where the last run of spaces starts that has only what fits before it. */
  gap: number | undefined;
}

/** Cuts a line every `room` columns. A cluster that is wider gets a row of its own. */
export function* cutRows(line: string, room: number): Generator<string, void> {
  for (let start = 0; start < line.length; ) {
    const { end } = fit(line, start, room);
    yield line.slice(start, end);
    start = end;
  }
}

/** Breaks a line at spaces, which are dropped there, or else as {@link cutRows} does. There is always a row. */
export function wrapRows(line: string, room: number): string[] {
  const rows: string[] = [];
  let carried = '';
  for (let start = 0; start < line.length; ) {
    const { end, gap } = fit(line, start, room);
    const cut = end === line.length ? end : (gap ?? end);
    const row = carried + line.slice(start, cut);
    // Indentation that leaves no room for the first word makes no empty row.
    const isEmpty = cut < line.length && skipBlank(line, start).end > cut;
    if (!isEmpty) checkSize('wrap text', rows.push(row), 'lines');
    const blank = skipBlank(line, cut);
    carried = (isEmpty ? row : '') + blank.invisible;
    start = blank.end;
  }
  rows.push((rows.pop() ?? '') + carried);
  return rows;
}

/** The start of a text as one line of at most `room` columns. */
export function clip(text: string, room: number): string {
  const line = oneLine(text);
  let [at, column] = [0, 0];
  while (at < line.length) {
    const { length, columns } = cellAt(line, at, column);
    if (column + columns > room) break;
    [at, column] = [at + length, column + columns];
  }
  return line.slice(0, at);
}

export function oneLine(text: string): string {
  return text.replace(/\r\n|[\t\r\n]/g, ' ');
}

export function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  let expanded = '';
  let copied = 0;
  for (let at = 0, column = 0; at < line.length; ) {
    const { length, columns } = cellAt(line, at, column);
    if (line[at] === '\t') {
      expanded += line.slice(copied, at) + ' '.repeat(columns);
      copied = at + 1;
    }
    at += length;
    column += columns;
  }
  return expanded + line.slice(copied);
}

/** A loop, because a pattern for the end of a text takes quadratic time over spaces in its middle. */
export function withoutFinalBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}

function fit(line: string, start: number, room: number): Fit {
  let gap: number | undefined;
  let isInGap = false;
  let end = start;
  for (let column = 0; end < line.length; ) {
    const { length, columns } = cellAt(line, end, column);
    if (columns > 0) {
      const isSpace = length === 1 && line[end] === ' ';
      if (isSpace && !isInGap) gap = end;
      isInGap = isSpace;
      if (column > 0 && column + columns > room) break;
    }
    end += length;
    column += columns;
  }
  return { end, gap };
}

/** Passes over spaces and what takes no room, and keeps the latter: a style may change in the midst of spaces. */
function skipBlank(line: string, start: number): { end: number; invisible: string } {
  let invisible = '';
  let end = start;
  while (end < line.length) {
    const { length, columns } = cellAt(line, end, 0);
    if (columns === 0) invisible += line.slice(end, end + length);
    else if (length > 1 || line[end] !== ' ') break;
    end += length;
  }
  return { end, invisible };
}
