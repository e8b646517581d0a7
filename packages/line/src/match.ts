import { toBytes } from '@shellac/path';
import { shown } from './argument.ts';
import {
  contentEnd,
  contentsOf,
  type Decode,
  LF,
  type LineTest,
  nextLine,
  type Span,
  spansWhere,
} from './stream/block.ts';
import { isListable, listLines } from './vector/vector.ts';

/**
 * Which lines are meant: those whose content holds a string, matches a `RegExp` or satisfies a function. A string is
 * looked for as bytes, which is by far the quickest. The `g` and `y` flags are ignored.
 */
export type Match = string | RegExp | ((line: string, lineNumber: number) => boolean);

/** Finds the lines that match in each block of one input, in turn. */
type Finder = (block: Buffer) => Span[];

export function checkMatch(action: string, match: Match): void {
  if (typeof match === 'string' || typeof match === 'function' || match instanceof RegExp) return;
  throw new TypeError(`Cannot ${action}: the match must be a string, a RegExp or a function, got ${shown(match)}`);
}

export function finder(match: Match, decode: Decode): Finder {
  if (typeof match === 'string') {
    const literal = toBytes(match);
    if (!isListable(literal)) return (block) => spansHolding(block, literal);
    return (block) => listLines(block, literal) ?? spansHolding(block, literal);
  }
  const test = match instanceof RegExp ? tester(match) : match;
  let lineNumber = 0;
  return (block) => {
    const contents = contentsOf(block, decode);
    return spansWhere(block, (_start, _end, index) => test(contents[index] as string, ++lineNumber));
  };
}

/** Makes the test, for any block, of whether a line is the whole of a string or matches a `RegExp`. */
export function recogniser(marker: string | RegExp, decode: Decode): (block: Buffer) => LineTest {
  if (marker instanceof RegExp) {
    const test = tester(marker);
    return (block) => (start, end) => test(decode(block.subarray(start, end)));
  }
  const bytes = toBytes(marker);
  return (block) => (start, end) => end - start === bytes.length && bytes.compare(block, start, end) === 0;
}

function tester({ source, flags }: RegExp): (line: string) => boolean {
  const stateless = new RegExp(source, flags.replace(/[gy]/g, ''));
  return (line) => stateless.test(line);
}

/** Searches the whole block, and looks for the bounds of a line only where there is a hit. */
function spansHolding(block: Buffer, literal: Buffer): Span[] {
  const spans: Span[] = [];
  for (let from = 0; from < block.length; ) {
    const hit = block.indexOf(literal, from);
    if (hit < 0) break;
    const next = nextLine(block, hit);
    const start = hit === from ? from : block.lastIndexOf(LF, hit - 1) + 1;
    if (hit + literal.length <= contentEnd(block, next)) spans.push([start, next]);
    from = next;
  }
  return spans;
}
