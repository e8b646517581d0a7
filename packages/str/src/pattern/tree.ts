import { EDGE } from '../character.ts';
import type { CharacterSet } from './set.ts';

/** Tells whether the place between two code points qualifies. */
export type Assertion = (before: number, after: number) => boolean;

/** A pattern of any syntax, parsed. */
export type Tree =
  | { kind: 'character'; code: number }
  | { kind: 'set'; has: CharacterSet }
  | { kind: 'assertion'; holds: Assertion }
  | { kind: 'sequence' | 'choice'; items: Tree[] }
  | { kind: 'repeat'; item: Tree; min: number; max: number }
  | { kind: 'group'; item: Tree; group: number }
  | { kind: 'reference'; group: number };

export const atStart: Assertion = (before) => before === EDGE;
export const atEnd: Assertion = (_, after) => after === EDGE;

export const ANY: Tree = { kind: 'set', has: () => true };

const MAX_DEPTH = 250;
const MAX_SIZE = 100_000;

export function malformed(rule: string, source: string): SyntaxError {
  return new SyntaxError(`Cannot compile a pattern: ${rule}, got ${JSON.stringify(source)}`);
}

export function checkDepth(depth: number, source: string): void {
  if (depth > MAX_DEPTH) throw malformed(`groups and repeats may nest only ${MAX_DEPTH} deep`, source);
}

/** Refuses a tree that is too deep to walk, or too large once its repeats are written out. */
export function checkLimits(tree: Tree, source: string): void {
  const sizeOf = (node: Tree, depth: number): number => {
    checkDepth(depth, source);
    if ('items' in node) return node.items.reduce((sum, item) => sum + sizeOf(item, depth), 0) || 1;
    if (!('item' in node)) return 1;
    const copies = node.kind === 'repeat' ? (node.max === Infinity ? node.min : node.max) || 1 : 1;
    return 1 + copies * sizeOf(node.item, depth + 1);
  };
  if (sizeOf(tree, 0) > MAX_SIZE) {
    throw malformed(`it may have only ${MAX_SIZE} parts once its repeats are written out`, source);
  }
}

/** The tree and all that it contains. */
export function partsOf(tree: Tree, parts: Tree[] = []): Tree[] {
  parts.push(tree);
  for (const item of 'items' in tree ? tree.items : 'item' in tree ? [tree.item] : []) partsOf(item, parts);
  return parts;
}

/** What a match consists of from left to right, however it is grouped. */
function flatten(tree: Tree): Tree[] {
  if (tree.kind === 'group') return flatten(tree.item);
  return tree.kind === 'sequence' ? tree.items.flatMap(flatten) : [tree];
}

/** True only if every match touches that end of the text. */
export function isAnchored(tree: Tree, side: 'start' | 'end'): boolean {
  const outer = flatten(tree).at(side === 'start' ? 0 : -1);
  if (outer?.kind === 'choice') return outer.items.every((item) => isAnchored(item, side));
  return outer?.kind === 'assertion' && outer.holds === (side === 'start' ? atStart : atEnd);
}

/** The text that the tree matches, if it is nothing but characters. */
export function literalOf(tree: Tree): string | undefined {
  const characters = flatten(tree).map(characterOf);
  return characters.includes(undefined) ? undefined : characters.join('');
}

/** The characters with which every match begins. */
export function prefixOf(tree: Tree): string {
  const characters = [...flatten(tree).map(characterOf), undefined];
  return characters.slice(0, characters.indexOf(undefined)).join('');
}

/** The longest run of characters that is seen to be in every match. */
export function requiredOf(tree: Tree): string {
  let longest = '';
  let run = '';
  for (const part of flatten(tree)) {
    const character = characterOf(part);
    run = character === undefined ? '' : run + character;
    const candidate = part.kind === 'repeat' && part.min > 0 ? requiredOf(part.item) : run;
    if (candidate.length > longest.length) longest = candidate;
  }
  return longest;
}

/** A lone surrogate does not count: it has no UTF-8, and a plain search would find it in half of a pair. */
function characterOf(tree: Tree): string | undefined {
  const character = tree.kind === 'character' ? String.fromCodePoint(tree.code) : undefined;
  return character?.isWellFormed() ? character : undefined;
}
