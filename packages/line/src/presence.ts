import { withEditLock, writeFile } from '@shellac/fs';
import { fromBytes } from '@shellac/path';
import { checkInteger, checkType } from './argument.ts';
import { gaps, only, type Span, spansWhere } from './block.ts';
import { Document } from './document.ts';
import { applyEdit, isAbsent, spliceFor } from './edit.ts';
import { checkMatch, finder, type Match, recogniser } from './match.ts';

/** Where {@link ensure} puts a line that is absent: after the first that matches, or as the line with a number. */
export type EnsureOptions =
  { after?: Match | undefined; lineNumber?: never } | { lineNumber?: number | undefined; after?: never };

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
export async function append(path: string, line: string): Promise<boolean> {
  checkLine(line);
  return withEditLock(path, () => {
    const isNeeded = isAbsent(path) || !Document.with(path, (document) => holds(document, line));
    if (isNeeded) applyEdit(path, { kind: 'append', text: line });
    return isNeeded;
  });
}

/**
 * Adds a line to an existing file unless a whole line already equals it, and tells whether it did. By default it goes
 * at the end.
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
 * ```
 */
export async function ensure(path: string, line: string, { after, lineNumber }: EnsureOptions = {}): Promise<boolean> {
  checkLine(line);
  if (after !== undefined) checkMatch('add a line', after);
  if (lineNumber !== undefined) checkInteger('add a line', 'the line number', lineNumber, 1);
  if (after !== undefined && lineNumber !== undefined) {
    throw new TypeError('Cannot add a line: its place must be either `after` or `lineNumber`, got both');
  }
  return Document.with(path, (document) => {
    if (holds(document, line)) return false;
    document.apply(
      lineNumber === undefined
        ? document.insertion(after === undefined ? document.size : offsetAfter(document, after), line)
        : spliceFor(document, { kind: 'insert', lineNumber, text: line }),
    );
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
export async function remove(path: string, match: Match): Promise<number> {
  checkMatch('remove lines', match);
  if (match === '') throw new RangeError('Cannot remove lines: the text to look for must not be empty, got ""');
  return Document.with(path, (document) => {
    document.checkEndings();
    const find = finder(match, fromBytes);
    const blocks = document.blocks();
    let removed = 0;
    const sifted = (block: Buffer): Buffer => {
      const spans = find(block);
      removed += spans.length;
      return only(block, gaps(block, spans));
    };
    function* content(upTo: number, kept: Buffer): Generator<Buffer, void> {
      yield* document.chunks(0, upTo);
      yield kept;
      for (const [block] of blocks) yield sifted(block);
    }
    // Writing starts at the first match and takes over the same iterator, so that each line is tested once.
    for (const [block, offset] of blocks) {
      const kept = sifted(block);
      if (removed > 0) writeFile(path, content(offset, kept));
    }
    return removed;
  });
}

function checkLine(line: string): void {
  checkType('add a line', 'it', line, 'string');
  if (line.includes('\n')) {
    throw new RangeError(`Cannot add a line: it must not contain a newline, got ${JSON.stringify(line)}`);
  }
}

function holds(document: Document, line: string): boolean {
  // Once written, a final CR is a part of the ending.
  const equalIn = recogniser(line.replace(/\r$/, ''), fromBytes);
  return firstSpan(document, (block) => spansWhere(block, equalIn(block))) !== undefined;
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
