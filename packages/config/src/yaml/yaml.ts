import type { CST, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { yamlParser } from '#parsers';
import { appendItem, type List, removeItem } from '../brackets.ts';
import { type Document, Refusal } from '../document.ts';
import { type Path, pathOf, spell } from '../key.ts';
import {
  insertLines,
  lineEnd,
  lineStart,
  marginAt,
  nextLine,
  removeLines,
  type Span,
  splice,
  startsLine,
} from '../lines.ts';
import type { Source } from '../source.ts';
import { childOf, entriesOf, fit, isCollection, type Value } from '../value.ts';
import { documentsOf, isMerge, nameOf, valuesOf } from './reader.ts';
import {
  blockYaml,
  flowEntry,
  flowYaml,
  type Indents,
  literalYaml,
  looksTyped,
  nestedYaml,
  scalarYaml,
} from './syntax.ts';

type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** A pair of a mapping or an item of a sequence, as it is written. */
interface Entry {
  parent: Collection;
  /** `undefined` for a merge. */
  part: string | number | undefined;
  span: Span;
  /** The `:` or `-`, and the anchor, tag, comments and blanks between that and the value. */
  lead: CST.SourceToken[];
  /** `undefined` if nothing is written. */
  node: ParsedNode | undefined;
}

/** Several documents are read as an array of them. */
export function parseYaml(source: Source): Document {
  const { text } = source;
  const documents = documentsOf(source);
  const values = valuesOf(source, documents);
  const isStream = documents.length > 1;
  const root = isStream ? values : values[0];
  const indents = () => indentsOf(text, documents[0]?.contents ?? undefined);

  /** The top of the path's document, and the entries that lead from there, as far as the path is written out. */
  const follow = (path: Path) => {
    const top = documents[isStream ? Number(path[0]) : 0]?.contents ?? undefined;
    const parts = path.slice(isStream ? 1 : 0);
    const trail: Entry[] = [];
    for (const part of parts) {
      const entry = entriesIn(text, trail.length > 0 ? trail.at(-1)?.node : top).find((each) => each.part === part);
      if (!entry) break;
      trail.push(entry);
    }
    return { top, trail, missing: parts.length - trail.length, node: trail.length > 0 ? trail.at(-1)?.node : top };
  };
  const borrowed = (path: Path) =>
    new Refusal(`it must be written in its own place, but ${spell(path)} comes from an anchor; edit or replace that`);
  const replaceTop = (top: ParsedNode, value: Value) => {
    const span: Span = [top.range[0], endOf(text, top)];
    const isBlock = entriesOf(value).length > 0 && startsLine(text, span[0]);
    return splice(
      text,
      span,
      isBlock ? blockYaml(entriesOf(value), columnOf(text, span[0]), indents()) : flowYaml(value),
    );
  };

  return {
    root,
    locate(key) {
      const path = fit(root, pathOf(key));
      if (!isStream || typeof path[0] !== 'string') return path;
      throw new RangeError(
        `Cannot use a key: ${JSON.stringify(source.path)} has ${values.length} documents, so it must start with an index, as in ${spell([0, ...path])}`,
      );
    },
    // The one document that is left is no longer an item of an array.
    reshaped: (expected, path) => (values.length === 2 && path.length === 1 ? childOf(expected, 0) : expected),
    isAmbiguous(path) {
      const { node, missing } = follow(path);
      const isText = missing === 0 && yamlParser().isScalar(node) && !node.tag;
      return isText && node.type === 'PLAIN' && looksTyped(node.source);
    },
    set(path, value) {
      const { top, trail, missing, node } = follow(path);
      if (!top && !isStream) return insertLines(text, text.length, blockYaml(entriesOf(value), 0, indents()));
      if (!top) return insertLines(text, text.length, `---${nestedYaml(value, 0, { ...indents(), mapping: 0 })}`);
      const last = trail.at(-1);
      const replace = (by: Value) => (last ? replaceValue(text, last, by, indents()) : replaceTop(top, by));
      if (missing === 0) return replace(value);
      if (!isCollectionNode(node)) throw borrowed(path.slice(0, -missing));
      if (missing > 1) throw borrowed(path.slice(0, 1 - missing));
      const part = path.at(-1) as string | number;
      if (!node.flow) return addEntry(text, node, [part, value], indents());
      const isBlank = text.slice(node.range[0] + 1, node.range[1] - 1).trim() === '';
      if (node.items.length > 0 || !isBlank) return appendItem(text, listOf(text, node), () => flowEntry(part, value));
      // An empty one is only in brackets because it has to be.
      return replace(typeof part === 'number' ? [value] : new Map([[part, value]]));
    },
    remove(path) {
      const { top, trail, missing } = follow(path);
      if (missing > 0) throw borrowed(path);
      const entry = trail.at(-1);
      if (!entry) return removeDocument(text, documents[Number(path[0])]?.range ?? [0, 0]);
      const { parent, span } = entry;
      if (parent.flow) {
        const list = listOf(text, parent);
        return removeItem(
          text,
          list,
          list.items.findIndex(([start]) => start === span[0]),
        );
      }
      if (parent.items.length > 1) return removeEntry(text, span);
      // With nothing there it would be null.
      const [owner, empty] = [trail.at(-2), typeof entry.part === 'number' ? [] : new Map()];
      return owner ? replaceValue(text, owner, empty, indents()) : replaceTop(top as ParsedNode, empty);
    },
  };
}

/** The anchor stays, and so does a comment on the first line. A tag goes, as it would make the value another. */
function replaceValue(text: string, { parent, part, span, lead, node }: Entry, value: Value, indents: Indents): string {
  const { isScalar } = yamlParser();
  const isFlow = parent.flow || (isCollectionNode(node) && node.flow && node.items.length > 0);
  const quote = isScalar(node) ? text[node.range[0]] : undefined;
  const inline = isCollection(value) ? flowYaml(value) : scalarYaml(value, parent.flow, quote);
  const isInline = isFlow || entriesOf(value).length === 0;
  const wasInline = node?.srcToken?.type.startsWith('block-') === false;
  const tag = lead.find(({ type }) => type === 'tag');
  if (node && isInline && wasInline && !tag) return splice(text, [node.range[0], span[1]], inline);

  const anchor = lead.flatMap(({ type, source }) => (type === 'anchor' ? [` ${source}`] : [])).join('');
  const indicator = lead.find(isIndicator);
  if (!indicator && typeof part === 'string') return splice(text, [span[1], span[1]], parent.flow ? `: ${inline}` : '');
  if (!indicator) return splice(text, span, `${anchor} ${inline}`.trimStart());
  const from = indicator.offset + 1;
  if (parent.flow) return splice(text, [from, span[1]], `${anchor} ${inline}`);

  const whole: Span = [from, lineEnd(text, span[1])];
  const comment = commentOf(text, lead, node, span[1]);
  const column = columnOf(text, span[0]);
  if (node?.srcToken?.type === 'block-scalar' && typeof value === 'string') {
    const first = text.slice(lineEnd(text, node.range[0]), span[1]).match(/\n( *)\S/)?.[1]?.length;
    const [header, lines] = (first !== undefined && literalYaml(value, first)) || [];
    if (header) return splice(text, whole, `${anchor} ${header}${comment}${lines}`);
  }
  if (isInline) return splice(text, whole, `${anchor} ${inline}${comment}`);
  if (typeof part === 'string') return splice(text, whole, anchor + comment + nestedYaml(value, column, indents));
  const gap = anchor || comment ? `${anchor}${comment}\n${' '.repeat(column + 2)}` : ' ';
  return splice(text, whole, gap + blockYaml(entriesOf(value), column + 2, indents));
}

/** The comment that is about a value as a whole, with the blanks before it. */
function commentOf(text: string, lead: Entry['lead'], node: ParsedNode | undefined, end: number): string {
  const token = node?.srcToken;
  const props = token?.type === 'block-scalar' ? token.props : [];
  // Where there is no value, the parser also gives the comments on the lines below, which stay where they are.
  const comment = [...lead, ...props].find(({ type, offset }) => type === 'comment' && offset < end);
  if (comment) return text.slice(text.slice(0, comment.offset).trimEnd().length, lineEnd(text, comment.offset));
  return token?.type.startsWith('block-') ? '' : text.slice(end, lineEnd(text, end)).trimEnd();
}

function addEntry(text: string, parent: Collection, entry: [string | number, Value], indents: Indents): string {
  const [start, end] = (entriesIn(text, parent).at(-1) as Entry).span;
  const column = columnOf(text, start);
  let at = nextLine(text, end);
  // Comments that are indented further are a part of the last entry.
  while (marginAt(text, at).length > column && text[at + marginAt(text, at).length] === '#') at = nextLine(text, at);
  return insertLines(text, at, ' '.repeat(column) + blockYaml([entry], column, indents));
}

/** One that shares its line with a `-` leaves that to the next. */
function removeEntry(text: string, [start, end]: Span): string {
  if (startsLine(text, start)) return removeLines(text, [[start, end]]);
  const next = nextLine(text, end);
  return splice(text, [start, next + text.slice(next).search(/\S/)]);
}

function removeDocument(text: string, [start, end]: readonly number[]): string {
  return splice(text, [lineStart(text, start as number), end as number]);
}

function entriesIn(text: string, parent: ParsedNode | undefined): Entry[] {
  if (!isCollectionNode(parent)) return [];
  const isMark = ({ type }: CST.SourceToken) => !['space', 'newline', 'comment', 'comma'].includes(type);
  // A pair in a flow sequence is a mapping that has no token of its own.
  const all = (parent.srcToken as { items: CST.CollectionItem[] } | undefined)?.items;
  const written = all?.filter(({ start, key, sep, value }) => key || sep || value || start.some(isMark));
  return parent.items.map((item, index) => {
    const pair = yamlParser().isPair<ParsedNode, ParsedNode | null>(item) ? item : undefined;
    const { start = [], key, sep = [], value } = pair?.srcToken ?? written?.[index] ?? {};
    const tokens = pair ? sep : start;
    const lead = tokens.slice(Math.max(tokens.findIndex(isIndicator), 0));
    const content = (pair ? pair.value : (item as ParsedNode)) ?? undefined;
    const node = content && content.range[1] > content.range[0] ? content : undefined;
    const mark = lead.findLast(isMark);
    const end = node ? endOf(text, node) : mark ? mark.offset + mark.source.length : (pair?.key.range[1] ?? 0);
    const part = pair ? (isMerge(pair.key) ? undefined : nameOf(pair.key)) : index;
    const first = start.find(isMark) ?? key ?? value ?? mark;
    return { parent, part, lead, node, span: [first?.offset ?? end, end] };
  });
}

/** Where a value's own text ends, before any comments and blank lines that the parser counts to it. */
function endOf(text: string, node: ParsedNode): number {
  const [start, end] = node.range;
  if (isCollectionNode(node) && !node.flow) return entriesIn(text, node).at(-1)?.span[1] ?? end;
  if (node.srcToken?.type !== 'block-scalar') return end;
  const block = text.slice(start, end);
  return start + (/^.\d?\+/.test(block) ? block.replace(/\r?\n$/, '') : block.trimEnd()).length;
}

function indentsOf(text: string, top: ParsedNode | undefined): Indents {
  const found: Partial<Indents> = {};
  const visit = (parent: ParsedNode | undefined): void => {
    for (const { part, span, node } of entriesIn(text, parent)) {
      if (!isCollectionNode(node) || node.flow) continue;
      const depth = columnOf(text, node.range[0]) - columnOf(text, span[0]);
      if (typeof part === 'string') found[yamlParser().isSeq(node) ? 'sequence' : 'mapping'] ??= depth;
      if (Object.keys(found).length < 2) visit(node);
    }
  };
  visit(top);
  const mapping = found.mapping ?? (found.sequence || 2);
  return { mapping, sequence: found.sequence ?? mapping };
}

function listOf(text: string, node: Collection): List {
  return { span: [node.range[0], node.range[1]], items: entriesIn(text, node).map(({ span }) => span) };
}

function isCollectionNode(node: ParsedNode | undefined): node is Collection {
  return yamlParser().isCollection(node);
}

function isIndicator({ type }: CST.SourceToken): boolean {
  return type === 'map-value-ind' || type === 'seq-item-ind';
}

function columnOf(text: string, at: number): number {
  return at - lineStart(text, at);
}
