import type { AST } from 'toml-eslint-parser';
import { appendItem, type List, removeItem } from '../brackets.ts';
import { type Document, Refusal, setEachKey } from '../document.ts';
import { type Path, startsWith } from '../key.ts';
import {
  headingStart,
  insertLines,
  insertParagraph,
  marginAt,
  nextLine,
  removeLines,
  type Span,
  splice,
} from '../lines.ts';
import type { Source } from '../source.ts';
import { entriesOf, kindOf, type Value, valueAt, withValue } from '../value.ts';
import { type Definition, outlineOf } from './outline.ts';
import { inlineToml, pairOf, sectionsOf, wantsHeader } from './syntax.ts';

type Bracketed = AST.TOMLArray | AST.TOMLInlineTable;

const DATE_OR_TIME = /^(\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[-+]\d\d:\d\d)?)?|\d\d:\d\d:\d\d(\.\d+)?)$/;

export function parseToml(source: Source): Document {
  const { text } = source;
  const { root, definitions } = outlineOf(source);
  const reparse = (edited: string) => parseToml({ ...source, text: edited });
  return {
    root,
    reshaped: withoutImplied,
    set(path, value) {
      const old = valueAt(root, path);
      if (old === undefined) return add(text, definitions, path, value);
      const node = definitionAt(definitions, path)?.node;
      if (node && node.type !== 'TOMLTable') return replace(text, contentOf(node), value);
      // What is left is spread over headers or dotted keys.
      if (old instanceof Map && value instanceof Map && (node || value.size > 0)) {
        return setEachKey(text, reparse, path, value);
      }
      if (typeof path.at(-1) === 'number') throw notATable(value);
      const rest = remove(source, definitions, path);
      const edited = add(rest, outlineOf({ ...source, text: rest }).definitions, path, value);
      // An empty text no longer shows how its lines ended.
      return rest === '' ? splice(text, [0, text.length], edited) : edited;
    },
    remove: (path) => remove(source, definitions, path),
  };
}

/** A date stays one if the new text is a date, and a literal string if it can. */
function replace(text: string, old: AST.TOMLNode, value: Value): string {
  if (old.type === 'TOMLValue' && typeof value === 'string') {
    if ('datetime' in old && DATE_OR_TIME.test(value)) return splice(text, old.range, value);
    const isLiteral = old.kind === 'string' && old.style === 'literal' && !/['\p{Cc}]/u.test(value);
    if (isLiteral) return splice(text, old.range, `'${value}'`);
  }
  const isSpread = old.type === 'TOMLArray' && text.slice(...old.range).includes('\n');
  if (!isSpread || !Array.isArray(value) || value.length === 0) return splice(text, old.range, inlineToml(value));
  const outer = marginAt(text, old.range[0]);
  const inner = old.elements[0] ? marginAt(text, old.elements[0].range[0]) : `${outer}  `;
  return splice(text, old.range, `[\n${value.map((item) => `${inner}${inlineToml(item)},\n`).join('')}${outer}]`);
}

function add(text: string, definitions: readonly Definition[], path: Path, value: Value): string {
  const parent = path.slice(0, -1);
  // The nearest table or array that is written out, as opposed to being implied by a longer key.
  const holder = definitions
    .filter((each) => startsWith(parent, each.path))
    .reduce<Definition | undefined>((a, b) => (a && a.path.length > b.path.length ? a : b), undefined);
  const rest = path.slice(holder?.path.length ?? 0);
  const container = holder && contentOf(holder.node);
  if (container?.type === 'TOMLArray') return appendItem(text, listOf(container), () => inlineToml(value));
  if (container?.type === 'TOMLInlineTable') {
    const padding = container.body.length === 0 ? ' ' : '';
    return appendItem(text, listOf(container), () => padding + pairOf(rest, value) + padding);
  }
  if (typeof path.at(-1) === 'number') {
    if (!(value instanceof Map)) throw notATable(value);
    return addSections(text, definitions, path, value);
  }
  const siblings = definitions.flatMap(({ node, path: own }) =>
    node.type === 'TOMLKeyValue' &&
    (container ? node.parent === container : node.parent.type === 'TOMLTopLevelTable') &&
    startsWith(own, parent)
      ? [node]
      : [],
  );
  const last = siblings.at(-1);
  if (rest.length > 1 && !last) return addSections(text, definitions, parent, new Map([[String(path.at(-1)), value]]));
  const isInline = rest.length > 1 || (container && siblings.some((pair) => pair.value.type === 'TOMLInlineTable'));
  if (wantsHeader(value) && !isInline) return addSections(text, definitions, path, value);
  if (last) {
    const separator = text[last.key.range[1]] === '=' ? '=' : ' = ';
    return insertLines(
      text,
      nextLine(text, last.range[1]),
      marginAt(text, last.range[0]) + pairOf(rest, value, separator),
    );
  }
  if (container) return insertLines(text, nextLine(text, container.range[0]), pairOf(rest, value));
  const first = definitions[0]?.node.range[0];
  return insertParagraph(text, first === undefined ? text.length : headingStart(text, first), pairOf(rest, value));
}

/** They follow the last of their nearest relatives, which within an array of tables is the only place that they can. */
function addSections(text: string, definitions: readonly Definition[], path: Path, value: Value): string {
  const headers = definitions.filter(({ node }) => node.type === 'TOMLTable');
  let relative: Definition | undefined;
  for (let length = path.length; length >= 0 && !relative; length--) {
    relative = headers.findLast((each) => startsWith(each.path, path.slice(0, length)));
  }
  const next = relative && headers[headers.indexOf(relative) + 1];
  return insertParagraph(text, next ? headingStart(text, next.node.range[0]) : text.length, sectionsOf(path, value));
}

function remove(source: Source, definitions: readonly Definition[], path: Path): string {
  const { text } = source;
  const isWithin = (node: AST.TOMLNode) => node.type === 'TOMLArray' || node.type === 'TOMLInlineTable';
  const doomed = definitions.filter((each) => startsWith(each.path, path)).map(({ node }) => node);
  const [first] = doomed;
  if (!first) return text;
  if (isWithin(first.parent)) {
    const list = listOf(first.parent);
    const rest = removeItem(text, list, list.items.indexOf(first.range));
    // Dotted keys may define more of it.
    const isDone = typeof path.at(-1) === 'number';
    return isDone ? rest : remove({ ...source, text: rest }, outlineOf({ ...source, text: rest }).definitions, path);
  }
  const inside = new Set<AST.TOMLNode>(doomed);
  const outermost = doomed.filter(({ parent }) => !inside.has(parent) && !isWithin(parent));
  return removeLines(
    text,
    outermost.map(({ type, range }) => (type === 'TOMLTable' ? withGapAbove(text, range) : range)),
  );
}

/** A table that was only implied by a key or a header goes with it, and so does an array with its last table. */
function withoutImplied(expected: Value | undefined, path: Path, actual: Value | undefined): Value | undefined {
  const parent = path.slice(0, -1);
  const isGone = valueAt(actual, parent) === undefined && entriesOf(valueAt(expected, parent)).length === 0;
  return isGone ? withoutImplied(withValue(expected, parent, undefined), parent, actual) : expected;
}

/** A section goes with the blank line that set it apart. */
function withGapAbove(text: string, [start, end]: Span): Span {
  const gap = /\n(\r?\n)$/.exec(text.slice(Math.max(start - 3, 0), start))?.[1] ?? '';
  return [start - gap.length, end];
}

function definitionAt(definitions: readonly Definition[], path: Path): Definition | undefined {
  return definitions.find((each) => each.path.length === path.length && startsWith(each.path, path));
}

function contentOf(node: Definition['node']): AST.TOMLTable | AST.TOMLContentNode {
  return node.type === 'TOMLKeyValue' ? node.value : node;
}

function listOf(node: Bracketed): List {
  return { span: node.range, items: (node.type === 'TOMLArray' ? node.elements : node.body).map(({ range }) => range) };
}

function notATable(value: Value): Refusal {
  return new Refusal(`an item of an array of tables must be an object, got ${kindOf(value)}`);
}
