import { MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_MANY } from './limits.ts';
import { lineEnd, marginAt, removeLines, type Span, splice, startsLine } from './lines.ts';
import { beyondLimit, type Source } from './source.ts';

/** Items between brackets, with commas: a collection of JSON, a flow collection of YAML or an inline one of TOML. */
export interface List {
  span: Span;
  items: readonly Span[];
}

const COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[\s\S]*?\*\//;

/**
 * Refuses a text that is too deep or has too many values, before a parser spends time and memory on it.
 *
 * @param tokens - Matches each string and comment whole, and each bracket and separator.
 */
export function checkBrackets(source: Source, tokens: RegExp): void {
  let [depth, count] = [0, 0];
  for (const { 0: token, index } of source.text.matchAll(tokens)) {
    if (token === ']' || token === '}') depth--;
    else if (token.length === 1 && ++count > MAX_VALUES) throw beyondLimit(source, index, TOO_MANY);
    if ((token === '[' || token === '{') && ++depth > MAX_DEPTH) throw beyondLimit(source, index, TOO_DEEP);
  }
}

/**
 * Adds an item after the last, laid out as that is.
 *
 * @param write - Gives the item, for a line of its own with that margin, or else to share one.
 * @param gap - What follows a comma within a line.
 */
export function appendItem(text: string, { span, items }: List, write: (margin?: string) => string, gap = ' '): string {
  const last = items.at(-1);
  if (!last) return splice(text, [span[0] + 1, span[0] + 1], write());
  const [start, end] = last;
  if (!startsLine(text, start)) return splice(text, [end, end], `,${gap}${write()}`);
  const comma = commaAfter(text, end);
  const margin = marginAt(text, start);
  // A comment beside the last item stays beside it.
  const at = skip(text, comma === undefined ? end : comma + 1, /[ \t]*/);
  const longer = splice(text, [at, at], `\n${margin}${write(margin)}${comma === undefined ? '' : ','}`);
  return comma === undefined ? splice(longer, [end, end], ',') : longer;
}

/** Removes an item, with a comma and, if it has its lines to itself, with those. */
export function removeItem(text: string, { span: [open, close], items }: List, index: number): string {
  const [start, end] = items[index] as Span;
  const comma = commaAfter(text, end);
  const stop = comma !== undefined && text.slice(end, comma).trim() === '' ? comma + 1 : end;
  const after = skip(text, stop, /[ \t]*/);
  let shorter = comma !== undefined && comma >= stop ? splice(text, [comma, comma + 1]) : text;
  if (startsLine(text, start) && text.slice(after, lineEnd(text, after)).trim() === '') {
    shorter = removeLines(shorter, [[start, after]]);
  } else if (index < items.length - 1 || startsLine(text, start)) {
    shorter = splice(shorter, [start, stop + shorter.slice(stop).search(/[^ \t]/)]);
  } else {
    let from = start;
    while (text[from - 1] === ' ') from--;
    shorter = splice(shorter, [from, stop]);
  }
  const before = comma === undefined && index > 0 ? commaAfter(text, (items[index - 1] as Span)[1]) : undefined;
  if (before !== undefined) return splice(shorter, [before, before + 1]);
  const inside: Span = [open + 1, close - 1 - (text.length - shorter.length)];
  return shorter.slice(...inside).trim() === '' ? splice(shorter, inside) : shorter;
}

function commaAfter(text: string, end: number): number | undefined {
  const past = skip(text, end, /\s*/);
  const at = past + text.slice(past).search(/\S/);
  return text[at] === ',' ? at : undefined;
}

/** The offset after any comments that follow, each after such a gap. */
function skip(text: string, at: number, gap: RegExp): number {
  return at + (new RegExp(`^(?:${gap.source}(?:${COMMENT.source}))*`).exec(text.slice(at))?.[0].length ?? 0);
}
