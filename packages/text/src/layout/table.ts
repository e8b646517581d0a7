import { checkInteger, checkSize, joinLines } from '../limits.ts';
import { oneLine, withoutFinalBlanks } from './row.ts';
import { width } from './width.ts';

/** A value in a table. `null` and `undefined` are empty. */
export type TableCell = string | number | bigint | boolean | null | undefined;

/** The side of its column that a cell keeps to. */
export type Alignment = 'left' | 'right';

/** Options of {@link table}. */
export interface TableOptions {
  /** A first row, under which goes a row of dashes. */
  header?: readonly string[] | undefined;
  /** For each column in turn. The default is `left`. */
  align?: readonly Alignment[] | undefined;
  /** The spaces between columns. The default is 2. */
  gap?: number | undefined;
}

/**
 * Lines rows up in columns, each as wide as its widest cell. A tab or a line break in a cell becomes a space, and no
 * line ends in spaces.
 *
 * @throws RangeError if the gap is not an integer from 0 to 1,000,000.
 *
 * @shell text_table
 * @example
 * ```ts
 * const rows = [['web1', 5], ['db', 120]];
 * table(rows, { header: ['host', 'ms'], align: ['left', 'right'] }).split('\n');
 * // => [
 * //   'host   ms',
 * //   '----  ---',
 * //   'web1    5',
 * //   'db    120']
 * ```
 */
export function table(
  rows: Iterable<readonly TableCell[]>,
  { header, align = [], gap = 2 }: TableOptions = {},
): string {
  checkInteger('make a table', 'the gap', gap, 0);
  const cells = header ? [Array.from(header, measured)] : [];
  let [count, length] = [0, 0];
  for (const row of rows) {
    count += row.length || 1;
    checkSize('make a table', count, 'cells', length);
    cells.push(Array.from(row, measured));
    length += row.reduce((sum: number, cell) => sum + String(cell ?? '').length, 0);
  }
  const widths: number[] = [];
  for (const row of cells) {
    for (const [at, { columns }] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, columns);
  }
  if (header) {
    const rule = widths.map((columns) => measured('-'.repeat(columns)));
    cells.splice(1, 0, rule);
  }

  function* lines(): Generator<string, void> {
    for (const row of cells) {
      let line = '';
      // Spaces are written only once something comes after them.
      let owed = 0;
      for (const [at, { text, columns }] of row.entries()) {
        const spare = (widths[at] as number) - columns;
        const before = align[at] === 'right' ? spare : 0;
        if (text !== '') line += ' '.repeat(owed + before) + text;
        owed = (text === '' ? owed + spare : spare - before) + gap;
      }
      yield withoutFinalBlanks(line);
    }
  }
  return joinLines('make a table', lines());
}

function measured(cell: TableCell): { text: string; columns: number } {
  const text = oneLine(String(cell ?? ''));
  return { text, columns: width(text) };
}
