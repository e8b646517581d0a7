import { statSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { appendContent, awaitsPath, withEditLock } from '@shellac/fs/internal';
import { dirname, toBytes, toFsPath } from '@shellac/path';
import { checkType, shown } from '../argument.ts';
import { Document, type Splice } from './document.ts';

/**
 * One change to a file. `append` adds a last line, and creates the file if need be. `insert` makes the text line
 * `lineNumber`, from 1 to one past the last. `replace` changes the content of a line, which keeps its ending, and
 * `delete` removes both. A newline in the text makes several lines.
 */
export type Edit =
  | { kind: 'append'; text: string }
  | { kind: 'insert' | 'replace'; lineNumber: number; text: string }
  | { kind: 'delete'; lineNumber: number };

/**
 * Changes a file by line number, synchronously and in constant memory. A new line takes the ending of the first, a
 * byte order mark stays at the start, and every other byte is kept, as are the mode, the owner and any links.
 *
 * @throws RangeError if the line number is out of range, and Error if the file is UTF-16, has only CR for line
 * endings or is not a regular one.
 * @example
 * ```ts
 * applyEdit('motd', { kind: 'append', text: 'Welcome\nBack up daily' });
 * applyEdit('motd', { kind: 'replace', lineNumber: 1, text: 'Hello' });
 * [...readSync('motd')]; // => ['Hello', 'Back up daily']
 * ```
 */
export function applyEdit(path: string, edit: Edit, options: ChangeOptions = {}): void {
  checkEdit(path, edit);
  const action = edit.kind === 'append' ? `add a line to ${path}` : `${edit.kind} line ${edit.lineNumber} of ${path}`;
  if (awaitsPath(action, edit.kind === 'append' ? dirname(path) : path, options)) return;
  withEditLock(path, () => {
    const content = newContent(path, edit);
    if (content) appendContent(action, path, content, options);
    else Document.with(path, (document) => document.apply(action, spliceFor(document, edit), options));
  });
}

/**
 * Yields what {@link applyEdit} would make of a file, a chunk at a time, and changes nothing. An edit that cannot be
 * made throws before the first chunk.
 *
 * @example
 * ```ts
 * applyEdit('motd', { kind: 'append', text: 'Welcome\nBack up daily' });
 * Buffer.concat([...previewEdit('motd', { kind: 'delete', lineNumber: 2 })]).toString(); // => 'Welcome\n'
 * ```
 */
export function* previewEdit(path: string, edit: Edit): Generator<Uint8Array, void> {
  checkEdit(path, edit);
  const content = newContent(path, edit);
  if (content) return yield content;
  const document = Document.open(path);
  try {
    for (const chunk of document.spliced(spliceFor(document, edit))) yield Buffer.from(chunk);
  } finally {
    document.close();
  }
}

export function isAbsent(path: string): boolean {
  return statSync(toFsPath(path), { throwIfNoEntry: false }) === undefined;
}

export function spliceFor(document: Document, edit: Edit): Splice {
  if (edit.kind === 'append') return document.insertion(document.size, edit.text);
  document.checkEndings();
  const { kind, lineNumber } = edit;
  if (Number.isInteger(lineNumber) && lineNumber >= 1) {
    const [start, before] = document.skip(document.start, lineNumber - 1);
    if (kind === 'insert' && before === lineNumber - 1) return document.insertion(start, edit.text);
    const [next, found] = document.skip(start, 1);
    if (found && kind === 'delete') return { start, end: next, bytes: Buffer.alloc(0) };
    if (found && kind === 'replace')
      return { start, end: document.contentEnd(next), bytes: document.encode(edit.text) };
  }
  const highest = document.skip(document.start, Infinity)[1] + Number(kind === 'insert');
  const rule =
    highest > 0 ? `the line number must be in the range 1 to ${highest}` : 'it is empty, so no line is in range';
  throw new RangeError(`Cannot edit ${JSON.stringify(document.path)}: ${rule}, got ${shown(lineNumber)}`);
}

function checkEdit(path: string, edit: Edit): void {
  const action = `edit ${JSON.stringify(path)}`;
  if (!['append', 'insert', 'replace', 'delete'].includes(edit.kind)) {
    throw new TypeError(
      `Cannot ${action}: the kind must be append, insert, replace or delete, got ${shown(edit.kind)}`,
    );
  }
  if (edit.kind !== 'delete') checkType(action, 'the text', edit.text, 'string');
}

/** The content of the file that an edit creates, if it creates one. */
function newContent(path: string, edit: Edit): Buffer | undefined {
  return edit.kind === 'append' && isAbsent(path) ? toBytes(`${edit.text}\n`) : undefined;
}
