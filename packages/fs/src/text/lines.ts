import type { ChangeOptions } from '@shellac/core';
import { editFile } from '../change/edit.ts';
import { REAL } from '../change/gate.ts';
import { Preview } from '../change/preview.ts';
import { appendFile } from '../write/write.ts';
import {
  checkDecoded,
  checkEncodable,
  encode,
  lineEnding,
  type ReadOptions,
  readEditable,
  readText,
} from './encoding.ts';

/** Options of {@link readFile}. */
export interface ReadFileOptions extends ReadOptions {
  /** Leaves each CRLF, and each CR of a text with no LF, as it is. */
  keepCrlf?: boolean | undefined;
}

/**
 * Reads a file as text. A byte order mark selects UTF-8 or UTF-16 and is dropped. CRLF is read as LF, and so is CR
 * in a file with no LF.
 *
 * @throws TypeError if the file is not valid in its encoding. Nothing is ever replaced by U+FFFD.
 *
 * @shell fs_read_file
 * @example
 * ```ts
 * writeFile('export.csv', Buffer.from('\ufeffhost,port\r\n', 'utf16le'));
 * readFile('export.csv'); // => 'host,port\n'
 *
 * writeFile('menu.txt', Buffer.from('café', 'latin1'));
 * readFile('menu.txt'); // throws TypeError
 * readFile('menu.txt', { encoding: 'latin1' }); // => 'café'
 * ```
 */
export function readFile(path: string, options: ReadFileOptions = {}): string {
  const file = readText(path, options.encoding);
  const text = checkDecoded(file.text, file, options);
  return options.keepCrlf ? text : text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}

/**
 * Reads a file as {@link readFile} does, and gives its lines without their endings. An empty file has none.
 *
 * @shell fs_read_lines
 * @example
 * ```ts
 * writeFile('hosts.txt', 'web1\r\n\r\ndb1');
 * readLines('hosts.txt'); // => ['web1', '', 'db1']
 * ```
 */
export function readLines(path: string, options: ReadOptions = {}): string[] {
  const lines = readFile(path, { ...options, keepCrlf: false }).split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/**
 * Adds a line to a file unless the file has it already, and tells whether it did. The line gets the file's encoding
 * and line ending. A missing file is created, with its folders.
 *
 * @throws RangeError if the line is empty or holds a line break or NUL.
 *
 * @shell fs_append_line
 * @example
 * ```ts
 * appendLine('.gitignore', 'dist/'); // => true
 * appendLine('.gitignore', 'dist/'); // => false
 * ```
 */
export function appendLine(path: string, line: string, options: ChangeOptions = {}): boolean {
  if (line === '' || /[\0\r\n]/.test(line)) {
    throw new RangeError(
      `Cannot append a line: it must be one line of text, and not empty, got ${JSON.stringify(line)}`,
    );
  }
  return editFile(path, options, () => {
    const file = readEditable(path);
    const { text, encoding } = file;
    checkEncodable(line, file);
    const framed = `\n${text}\n`;
    if (framed.includes(`\n${line}\n`) || framed.includes(`\n${line}\r\n`)) return undefined;
    const ending = lineEnding(text);
    const bytes = encode((text === '' || text.endsWith('\n') ? '' : ending) + line + ending, encoding);
    return {
      action: `add a line to ${path}`,
      file: path,
      diff: () => Preview.of(path, [bytes], { append: true }),
      make: () => appendFile(path, bytes, REAL),
    };
  });
}
