import type { AST } from 'toml-eslint-parser';
import { tomlParser } from '#parsers';
import { checkBrackets } from '../brackets.ts';
import type { Path } from '../key.ts';
import { MAX_DEPTH, TOO_DEEP } from '../limits.ts';
import { Numeral } from '../numeral.ts';
import { beyondLimit, malformed, reasonOf, type Source } from '../source.ts';
import { childOf, type Table, type Value } from '../value.ts';

/** A header, a pair or an item of an array, and the whole path of what it defines. */
export interface Definition {
  path: Path;
  node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;
}

/** A TOML file's values, and what defines them, in the file's order. */
export interface Outline {
  root: Table;
  definitions: Definition[];
}

const TOKENS =
  /"""(?:[^"\\]+|\\[\s\S]|"(?!""))*"{0,5}|'''[\s\S]*?(?:'{3,5}|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?|#.*|[[\]{},=]/g;

/** More dots than a key may have, once strings, comments and punctuation are blanked out. */
const LONG_KEY = /^(?:[^.\n]*\.){101}/m;

/** The parser passes each character of a string as an argument of one call. */
const MAX_STRING_LENGTH = 65_536;

export function outlineOf(source: Source): Outline {
  const outline: Outline = { root: new Map(), definitions: [] };
  const define = (path: Path, node: Definition['node']): void => {
    if (path.length > MAX_DEPTH) throw beyondLimit(source, node.range[0], TOO_DEEP);
    outline.definitions.push({ path, node });
    const content = node.type === 'TOMLKeyValue' ? node.value : node;
    put(
      outline.root,
      path,
      content.type === 'TOMLValue' ? scalarOf(content) : content.type === 'TOMLArray' ? [] : new Map(),
    );
    if (content.type === 'TOMLArray') for (const [at, item] of content.elements.entries()) define([...path, at], item);
    else if (content.type !== 'TOMLValue') for (const pair of content.body) define([...path, ...namesOf(pair)], pair);
  };
  for (const node of parse(source).body[0].body) {
    define(node.type === 'TOMLTable' ? node.resolvedKey : namesOf(node), node);
  }
  return outline;
}

function parse(source: Source): AST.TOMLProgram {
  checkBrackets(source, TOKENS);
  for (const { 0: token, index } of source.text.matchAll(TOKENS)) {
    if (token.length <= MAX_STRING_LENGTH || token.startsWith('#')) continue;
    throw beyondLimit(source, index, 'a string in TOML must be at most 65,536 characters long');
  }
  const longKey = source.text
    .replace(TOKENS, (token) => (token.length > 1 ? '_'.repeat(token.length) : '\n'))
    .search(LONG_KEY);
  if (longKey >= 0) throw beyondLimit(source, longKey, TOO_DEEP);
  const { parseTOML, ParseError } = tomlParser();
  try {
    return parseTOML(source.text, { tomlVersion: '1.1' });
  } catch (error) {
    throw error instanceof ParseError ? malformed(source, error.index, reasonOf(error.message)) : error;
  }
}

/** Makes what is missing of a path. A table may be there already, if one within it came first. */
function put(root: Table, path: Path, value: Value): void {
  let parent: Value = root;
  for (const [at, part] of path.entries()) {
    const next = path[at + 1];
    const child: Value =
      childOf(parent, part) ?? (next === undefined ? value : typeof next === 'number' ? [] : new Map());
    if (Array.isArray(parent)) parent[Number(part)] = child;
    else (parent as Table).set(String(part), child);
    parent = child;
  }
}

/** A date or a time is its text, since most name no instant and some are finer than a `Date`. */
function scalarOf(node: AST.TOMLValue): Value {
  if (node.kind === 'integer') return Numeral.of(node.bigint);
  if (node.kind === 'float') return /\d/.test(node.number) ? new Numeral(node.number) : Numeral.of(node.value);
  return 'datetime' in node ? node.datetime : node.value;
}

function namesOf({ key }: AST.TOMLKeyValue): string[] {
  return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
}
