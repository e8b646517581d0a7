import { width } from '@shellac/text';

/** Text that takes no more than so many columns. What goes is its middle, since a path is known by its end. */
export function clipped(text: string, columns: number): string {
  const characters = [...text];
  let shown = text;
  for (let kept = columns - 1; width(shown) > columns && kept >= 0; kept--) {
    const end = characters.slice(characters.length - Math.ceil(kept / 2));
    shown = [...characters.slice(0, kept >> 1), '…', ...end].join('');
  }
  return shown;
}

/** As many items as fit so many lines, with commas between them, and then how many more there are. */
export function packed(items: readonly string[], columns: number, maxLines: number): string[] {
  const lines: string[] = [];
  for (const [at, item] of items.entries()) {
    const more = (shown: number) => (shown < items.length ? `, +${items.length - shown} more` : '');
    const room = (line: number) => columns - (line < maxLines ? 0 : more(at + 1).length);
    const longer = `${lines.at(-1)}, ${item}`;
    if (lines.length > 0 && width(longer) <= room(lines.length)) lines[lines.length - 1] = longer;
    else if (lines.length < maxLines) lines.push(clipped(item, room(lines.length + 1)));
    else return lines.with(-1, `${lines.at(-1)}${more(at)}`);
  }
  return lines;
}
