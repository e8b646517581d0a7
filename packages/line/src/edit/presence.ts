import type { ChangeOptions } from '@shellac/core';
import { awaitsPath, withEditLock } from '@shellac/fs/internal';
import { dirname, fromBytes, toBytes } from '@shellac/path';
import { checkInteger, checkType } from '../argument.ts';
import { checkMatch, finder, type Match, recogniser } from '../match.ts';
import { contentEnd, gaps, only, type Span, spansWhere } from '../stream/block.ts';
import { Document } from './document.ts';
import { applyEdit, isAbsent, spliceFor } from './edit.ts';

/** Options of {@link ensure}. Where the line goes can be said in one way only. */
export type EnsureOptions = ChangeOptions &
  (
    | {
        /** A line that is absent goes after the first that matches. */
        after?: Match | undefined;
        lineNumber?: never;
        replace?: never;
      }
    | {
        /** A line that is absent gets this number. */
        lineNumber?: number | undefined;
        after?: never;
        replace?: never;
      }
    | {
        /** The first line that matches becomes the line, and further ones go. The line itself counts as a match. */
        replace?: Match | undefined;
        after?: never;
        lineNumber?: never;
      }
  );

/**
 * Adds a line at the end of a file unless a whole line already equals it, and tells whether it did. The file is
 * created if need be.
 *
 * @throws RangeError if `line` contains a newline.
 *
 * @shell line_append
 * @example
 * ```ts
 * await append('resolv.conf', 'nameserver 192.0.2.1'); // => true
 * await append('resolv.conf', 'nameserver 192.0.2.1'); // => false
 * ```
 */
export async function append(path: string, line: string, options: ChangeOptions = {}): Promise<boolean> {
  checkLine(line);
  if (awaitsPath(`add a line to ${path}`, dirname(path), options)) return true;
  return withEditLock(path, () => {
    const isNeeded = isAbsent(path) || !Document.with(path, (document) => holds(document, line));
    if (isNeeded) applyEdit(path, { kind: 'append', text: line }, options);
    return isNeeded;
  });
}

/**
 * Adds a line to an existing file unless a whole line already equals it, and tells whether it did. By default it goes
 * at the end. With `replace` it takes the place of the lines that match, if there are any.
 *
 * @throws RangeError if `line` contains a newline, or if it is absent and there is no such place for it.
 *
 * @shell line_ensure
 * @example
 * ```ts
 * await append('config', 'Host *');
 * await append('config', '  User deploy');
 * await ensure('config', '  Port 2222', { after: /^Host \*$/ }); // => true
 * await at({ file: 'config' }, 2); // => '  Port 2222'
 * await ensure('config', '  User root', { replace: /^ *User / }); // => true
 * ```
 */
export async function ensure(path: string, line: string, options: EnsureOptions = {}): Promise<boolean> {
  const { after, lineNumber, replace } = options;
  checkLine(line);
  if (after !== undefined) checkMatch('add a line', after);
  if (replace !== undefined) checkTarget('replace lines', replace);
  if (lineNumber !== undefined) checkInteger('add a line', 'the line number', lineNumber, 1);
  if (after !== undefined && lineNumber !== undefined) {
    throw new TypeError('Cannot add a line: its place must be either `after` or `lineNumber`, got both');
  }
  if (replace !== undefined && (after ?? lineNumber) !== undefined) {
    throw new TypeError('Cannot replace lines: `replace` must come without `after` and `lineNumber`, got both');
  }
  const action = `add a line to ${path}`;
  if (awaitsPath(action, path, options)) return true;
  return Document.with(path, (document) => {
    const replaced = replace === undefined ? undefined : replaceMatches(document, line, replace, options);
    if (replaced !== undefined) return replaced;
    if (holds(document, line)) return false;
    const splice =
      lineNumber === undefined
        ? document.insertion(after === undefined ? document.size : offsetAfter(document, after), line)
        : spliceFor(document, { kind: 'insert', lineNumber, text: line });
    document.apply(action, splice, options);
    return true;
  });
}

/**
 * Deletes every matching line of a file, and tells how many there were. With none, the file is not touched.
 *
 * @throws RangeError if `match` is the empty string, which would delete them all.
 *
 * @shell line_remove
 * @example
 * ```ts
 * await append('hosts', '192.0.2.7 old.example.com');
 * await remove('hosts', 'old.example.com'); // => 1
 * ```
 */
export async function remove(path: string, match: Match, options: ChangeOptions = {}): Promise<number> {
  checkTarget('remove lines', match);
  const action = `remove lines from ${path}`;
  if (awaitsPath(action, path, options)) return 0;
  return Document.with(path, (document) => {
    document.checkEndings();
    const find = finder(match, fromBytes);
    let removed = 0;
    const sifted = (block: Buffer): Buffer => {
      const spans = find(block);
      removed += spans.length;
      return spans.length === 0 ? block : only(block, gaps(block, spans));
    };
    document.revise(action, sifted, options);
    return removed;
  });
}

/** Tells whether the file changed, or gives `undefined` if no line matches. */
function replaceMatches(document: Document, line: string, match: Match, options: ChangeOptions): boolean | undefined {
  document.checkEndings();
  const [find, findEqual, content] = [finder(match, fromBytes), equalTo(line), toBytes(contentOf(line))];
  let isFound = false;
  const revised = (block: Buffer): Buffer => {
    // Were the line itself no match, it could end up in the file twice.
    const spans = [...new Map([...find(block), ...findEqual(block)])].sort(([a], [b]) => a - b);
    const [first] = spans;
    if (!first) return block;
    const kept = only(block, gaps(block, spans));
    if (isFound) return kept;
    isFound = true;
    const [start, next] = first;
    const ending = block.subarray(contentEnd(block, next), next);
    return Buffer.concat([kept.subarray(0, start), content, ending, kept.subarray(start)]);
  };
  const isChanged = document.revise(`replace a line of ${document.path}`, revised, options);
  return isFound ? isChanged : undefined;
}

/** Refuses the empty string, which every line holds. */
function checkTarget(action: string, match: Match): void {
  checkMatch(action, match);
  if (match === '') throw new RangeError(`Cannot ${action}: the text to look for must not be empty, got ""`);
}

function checkLine(line: string): void {
  checkType('add a line', 'it', line, 'string');
  if (line.includes('\n')) {
    throw new RangeError(`Cannot add a line: it must not contain a newline, got ${JSON.stringify(line)}`);
  }
}

function holds(document: Document, line: string): boolean {
  return firstSpan(document, equalTo(line)) !== undefined;
}

function equalTo(line: string): (block: Buffer) => Span[] {
  const equalIn = recogniser(contentOf(line), fromBytes);
  return (block) => spansWhere(block, equalIn(block));
}

/** Once written, a final CR is a part of the ending. */
function contentOf(line: string): string {
  return line.replace(/\r$/, '');
}

function offsetAfter(document: Document, match: Match): number {
  document.checkEndings();
  const span = firstSpan(document, finder(match, fromBytes));
  if (span) return span[1];
  throw new RangeError(
    `Cannot add a line to ${JSON.stringify(document.path)}: no line matches the one to put it after`,
  );
}

function firstSpan(document: Document, find: (block: Buffer) => Span[]): Span | undefined {
  for (const [block, offset] of document.blocks()) {
    const [span] = find(block);
    if (span) return [offset + span[0], offset + span[1]];
  }
  return undefined;
}
