import { readFileSync } from 'node:fs';
import { decode } from './bytes.ts';
import { type Root, resolveInRoot } from './root.ts';

/**
 * Reads one of the system's text files, however an editor has saved it. A byte order mark selects UTF-8 or UTF-16 and
 * is dropped, and CRLF becomes LF. A byte that is not UTF-8 is kept as a lone surrogate from U+DC80 to U+DCFF, which
 * `toBytes` of `@shellac/path` turns back.
 *
 * @param path - Found as by {@link resolveInRoot}.
 * @throws TypeError if the file holds a NUL or broken UTF-16, or its lines end in CR alone.
 * @example
 * ```ts
 * import { mkdirSync, writeFileSync } from 'node:fs';
 *
 * mkdirSync('host/etc', { recursive: true });
 * writeFileSync('host/etc/hostname', '\ufeffweb1\r\n', 'utf16le');
 * readInRoot('etc/hostname', { root: 'host' }); // => 'web1\n'
 * ```
 */
export function readInRoot(path: string, options: Root = {}): string {
  const file = resolveInRoot(path, options);
  const unreadable = (problem: string) => new TypeError(`Cannot read ${JSON.stringify(file)} as text: ${problem}`);
  const text = textOf(readFileSync(file));
  if (text === undefined) throw unreadable('it must be valid UTF-16 after its byte order mark, got half a character');
  if (text.includes('\0')) {
    throw unreadable('it must not be binary, UTF-32 or UTF-16 without a byte order mark, got a NUL byte');
  }
  if (text.includes('\r') && !text.includes('\n')) throw unreadable('its lines must end in LF or CRLF, got CR alone');
  return text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
}

function textOf(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 2);
  if (mark !== 'fffe' && mark !== 'feff') return decode(bytes);
  if (bytes.length % 2 === 1) return undefined;
  const text = (mark === 'feff' ? bytes.swap16() : bytes).toString('utf16le');
  return text.isWellFormed() ? text : undefined;
}
