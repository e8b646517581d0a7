import type { CST, Document, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { yamlParser } from '#parsers';
import { MAX_BYTES, MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_LARGE, TOO_MANY } from '../limits.ts';
import { Numeral } from '../numeral.ts';
import { beyondLimit, malformed, reasonOf, type Source } from '../source.ts';
import type { Table, Value } from '../value.ts';

/** A value, with how many values and characters it comes to and how deep it goes once its aliases are expanded. */
interface Measured {
  value: Value;
  count: number;
  length: number;
  depth: number;
}

const MAX_DOCUMENTS = 10_000;

/** The documents of a file, less any that are empty, as one is after a final `---`. */
export function documentsOf(source: Source): Document.Parsed[] {
  // The library's search for repeated keys takes quadratic time.
  const options = { keepSourceTokens: true, intAsBigInt: true, uniqueKeys: false, resolveKnownTags: false };
  const composer = new (yamlParser().Composer)(options);
  let first: SyntaxError | undefined;
  // Left to itself, the composer goes on after an error, and may record so many that memory runs out.
  const onError = (where: number | number[] | { offset: number }, _: string, message: string, isWarning = false) => {
    if (isWarning) return;
    const [offset = 0] = typeof where === 'object' && 'offset' in where ? [where.offset] : [where].flat();
    first ??= malformed(source, offset, reasonOf(message));
    throw first;
  };
  Object.assign(composer, { onError });
  const documents = [...composer.compose(tokensOf(source), true, source.text.length)];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) throw malformed(source, error.pos[0], reasonOf(error.message));
  return documents.filter(({ contents }) => contents && contents.range[1] > contents.range[0]);
}

export function valuesOf(source: Source, documents: readonly Document.Parsed[]): Value[] {
  const { isAlias, isScalar, isSeq } = yamlParser();
  const anchors = new Map<string, Measured | undefined>();

  const measure = (node: ParsedNode | null): Measured => {
    if (node === null) return { value: null, count: 1, length: 0, depth: 0 };
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target) return target;
      throw malformed(
        source,
        node.range[0],
        `an alias must follow the whole of its anchor's value, got *${node.source}`,
      );
    }
    if (node.anchor) anchors.delete(node.anchor);
    const own: Measured = { value: null, count: 1, length: isScalar(node) ? node.source.length : 0, depth: 0 };
    const within = (child: ParsedNode | null, weight = 1): Value => {
      const { value, count, length, depth } = measure(child);
      own.length += length;
      own.count += count * weight;
      own.depth = Math.max(own.depth, depth + 1);
      const limit = limitPassedBy(own);
      if (limit) throw beyondLimit(source, (child ?? node).range[0], limit);
      return value;
    };
    own.value = isScalar(node)
      ? scalarOf(node)
      : isSeq(node)
        ? node.items.map((item) => within(item))
        : tableOf(node, within);
    if (node.anchor) anchors.set(node.anchor, own);
    return own;
  };

  const tableOf = ({ items }: YAMLMap.Parsed, within: (child: ParsedNode | null, weight?: number) => Value): Table => {
    const table: Table = new Map();
    const own = new Set<string>();
    for (const { key, value: node } of items) {
      const aliased = within(key, 0);
      const name = isAlias(key) && typeof aliased === 'string' ? aliased : nameOf(key);
      if (name === undefined) throw malformed(source, key.range[0], 'a key must be a scalar, got a collection');
      if (own.has(name))
        throw malformed(source, key.range[0], `a key must not be repeated, got ${JSON.stringify(name)}`);
      const value = within(node);
      if (!isMerge(key)) {
        own.add(name);
        table.set(name, value);
        continue;
      }
      for (const merged of [value].flat()) {
        if (!(merged instanceof Map)) throw malformed(source, key.range[0], 'what << merges must be mappings');
        for (const [each, field] of merged) if (!table.has(each)) table.set(each, field);
      }
    }
    return table;
  };

  const total = { count: 0, length: 0, depth: 0 };
  return documents.map(({ contents, range }) => {
    anchors.clear();
    const { value, count, length } = measure(contents);
    total.count += count;
    total.length += length;
    const limit = limitPassedBy(total);
    if (limit) throw beyondLimit(source, range[0], limit);
    return value;
  });
}

function limitPassedBy({ count, length, depth }: Omit<Measured, 'value'>): string | undefined {
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (count > MAX_VALUES) return `${TOO_MANY}, with aliases expanded`;
  return length > MAX_BYTES ? `${TOO_LARGE}, with aliases expanded` : undefined;
}

/** A key is its text, even where that is a number. */
export function nameOf(key: ParsedNode): string | undefined {
  return yamlParser().isScalar(key) ? key.source : undefined;
}

export function isMerge(key: ParsedNode): boolean {
  return key.srcToken?.type === 'scalar' && key.srcToken.source === '<<';
}

/** Stops at a limit, where the parser would first build all of the tree. */
function* tokensOf(source: Source): Generator<CST.Token> {
  const { Lexer, Parser } = yamlParser();
  const parser = new Parser();
  let [marks, documents] = [0, 0];
  for (const lexeme of new Lexer().lex(source.text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw malformed(source, token.offset, reasonOf(token.message));
      if (token.type === 'document' && ++documents > MAX_DOCUMENTS) {
        throw beyondLimit(source, token.offset, 'there must be at most 10,000 documents');
      }
      yield token;
    }
    // The stack also has the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw beyondLimit(source, parser.offset, TOO_DEEP);
    // A value comes with at most a key, a colon and a comma or a dash.
    if (/^[^\s#\p{Cc}]/u.test(lexeme) && ++marks > 4 * MAX_VALUES) throw beyondLimit(source, parser.offset, TOO_MANY);
  }
  yield* parser.end();
}

function scalarOf({ value, source, format, tag }: Scalar.Parsed): Value {
  if (typeof value === 'bigint') {
    // `0644` is 420 to some readers and 644 to others, and under `%YAML 1.1` it has a format.
    return /^[-+]?0\d/.test(source) && !format && !tag ? source : Numeral.of(value);
  }
  if (typeof value === 'number') {
    // Too large to be a number, `123e4567` is more likely the name of a commit.
    if (value === Infinity && /^\d+e\d+$/i.test(source) && !tag) return source;
    return /^[-+]?\.?\d[\d.]*(e[-+]?\d+)?$/i.test(source) ? new Numeral(source) : Numeral.of(value);
  }
  return typeof value === 'boolean' || value === null ? value : source;
}
