import { type Alignment, table } from '@shellac/text';
import { bytesToHuman } from '@shellac/units';

/** The title of a column, and its cell for a record. A title that starts with `>` has its column aligned right. */
export type Columns<Record> = Readonly<{ [title: string]: (record: Record) => string | number | undefined }>;

/** Records for people, with a line of titles. */
export function tableOf<Record>(records: readonly Record[], columns: Columns<Record>): string {
  const titles = Object.keys(columns);
  const rows = records.map((record) => Object.values(columns).map((cell) => plain(String(cell(record) ?? '-'))));
  const align = titles.map((title): Alignment => (title.startsWith('>') ? 'right' : 'left'));
  return `${table([titles.map((title) => title.replace('>', '')), ...rows], { align })}\n`;
}

export function size(bytes: number): string {
  return bytesToHuman(Math.round(bytes), { system: 'iec' }).replace(/ Bytes?$/, ' B');
}

/** Names that the machine gives must not be able to move the cursor. */
export function plain(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f\udc80-\udc9f]/gu, ' ');
}
