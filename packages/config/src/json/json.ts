import type { Node, ParseError } from 'jsonc-parser';
import { jsonParser } from '#parsers';
import { appendItem, checkBrackets, type List, removeItem } from '../brackets.ts';
import { type Document, Refusal } from '../document.ts';
import type { Path } from '../key.ts';
import { insertLines, marginAt, type Span, splice, startsLine } from '../lines.ts';
import { Numeral } from '../numeral.ts';
import { malformed, type Source } from '../source.ts';
import { entriesOf, isCollection, type Value } from '../value.ts';

/** How a file is laid out. */
interface Style {
  /** One level of indentation. */
  unit: string;
  /** What follows a colon, and a comma within a line. */
  gap: string;
}

const TOKENS = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[[\]{},]/g;

/** JSON, with any comments and trailing commas. Of repeated keys the last counts, as in jq and JavaScript. */
export function parseJson(source: Source): Document {
  const { text } = source;
  const body = bodyOf(source);
  const nodeAt = (path: Path) => path.reduce(childNode, body);
  return {
    root: body && toValue(body, text),
    set(path, value) {
      checkFinite(value);
      const style = styleOf(text, body);
      if (!body) return insertLines(text, text.length, toJson(value, style, ''));
      const [old, parent] = [nodeAt(path), nodeAt(path.slice(0, -1)) as Node];
      if (old) {
        const [start, end] = spanOf(old);
        const isSpread = text.slice(...(itemsOf(old).length > 0 ? [start, end] : spanOf(parent))).includes('\n');
        return splice(text, [start, end], toJson(value, style, isSpread ? marginAt(text, start) : undefined));
      }
      const label = parent.type === 'object' ? `${JSON.stringify(path.at(-1))}:${style.gap}` : '';
      const write = (margin?: string) => label + toJson(value, style, margin);
      const [open, close] = spanOf(parent);
      const isSpread = parent === body || text.slice(...spanOf(body)).includes('\n');
      if (itemsOf(parent).length > 0 || !isSpread) return appendItem(text, listOf(parent), write, style.gap);
      const [outer, end] = [marginAt(text, open), text.slice(0, close - 1).trimEnd().length];
      return splice(text, [end, close - 1], `\n${outer}${style.unit}${write(outer + style.unit)}\n${outer}`);
    },
    remove(path) {
      const parent = nodeAt(path.slice(0, -1)) as Node;
      const { span, items } = listOf(parent);
      const part = path.at(-1);
      const doomed = itemsOf(parent).flatMap((item, at) =>
        (item.type === 'property' ? nameOf(item) : at) === part ? [at] : [],
      );
      // From the last, so that the spans of those before it stay right.
      return doomed.reduceRight((rest, at, turn) => {
        const isLast = items.length - at === doomed.length - turn;
        const close = span[1] - (text.length - rest.length);
        return removeItem(rest, { span: [span[0], close], items: isLast ? items.slice(0, at + 1) : items }, at);
      }, text);
    },
  };
}

/** Without a margin it is one line. A number that JSON does not have is written as a string. */
export function toJson(value: Value, style: Style = { unit: '', gap: '' }, margin?: string): string {
  if (value instanceof Numeral) return value.isFinite ? value.text : `"${value}"`;
  if (!isCollection(value)) return JSON.stringify(value);
  const inner = margin === undefined ? undefined : margin + style.unit;
  const items = entriesOf(value).map(
    ([part, item]) =>
      (typeof part === 'string' ? `${JSON.stringify(part)}:${style.gap}` : '') + toJson(item, style, inner),
  );
  const content =
    inner === undefined || items.length === 0
      ? items.join(`,${style.gap}`)
      : `\n${inner}${items.join(`,\n${inner}`)}\n${margin}`;
  return Array.isArray(value) ? `[${content}]` : `{${content}}`;
}

function bodyOf(source: Source): Node | undefined {
  checkBrackets(source, TOKENS);
  const { parseTree, printParseErrorCode } = jsonParser();
  const errors: ParseError[] = [];
  const body = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return body;
  const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  throw malformed(source, errors[0].offset, `it must be JSON (${problem.toLowerCase()})`);
}

function toValue(node: Node, text: string): Value {
  if (node.type === 'object')
    return new Map(itemsOf(node).map((pair) => [nameOf(pair), toValue(contentOf(pair), text)]));
  if (node.type === 'array') return itemsOf(node).map((item) => toValue(item, text));
  return node.type === 'number' ? new Numeral(text.slice(...spanOf(node))) : node.value;
}

function checkFinite(value: Value): void {
  if (value instanceof Numeral && !value.isFinite) throw new Refusal(`a number in JSON must be finite, got ${value}`);
  for (const [, item] of entriesOf(value)) checkFinite(item);
}

function childNode(node: Node | undefined, part: string | number): Node | undefined {
  const item =
    node?.type === 'object' ? itemsOf(node).findLast((pair) => nameOf(pair) === part) : itemsOf(node)[Number(part)];
  return item && contentOf(item);
}

function styleOf(text: string, body: Node | undefined): Style {
  const starts = itemsOf(body).map((item) => spanOf(item)[0]);
  const first = starts.slice(0, 2).find((start) => startsLine(text, start));
  return { unit: first === undefined ? '  ' : marginAt(text, first), gap: /^[^:]*":\S/.test(text) ? '' : ' ' };
}

function itemsOf(node: Node | undefined): Node[] {
  return node?.children ?? [];
}

function listOf(node: Node): List {
  return { span: spanOf(node), items: itemsOf(node).map(spanOf) };
}

function nameOf(pair: Node): string {
  return itemsOf(pair)[0]?.value;
}

function contentOf(item: Node): Node {
  return item.type === 'property' ? (itemsOf(item)[1] as Node) : item;
}

function spanOf({ offset, length }: Node): Span {
  return [offset, offset + length];
}
