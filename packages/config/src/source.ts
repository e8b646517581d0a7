import { decodeText, encode, NO_NUL, readChunks, type TextFile, unreadable } from '@shellac/fs/internal';
import { MAX_BYTES, TOO_LARGE } from './limits.ts';

/** The text of a file, whose lines end in LF or CRLF. */
export interface Source extends TextFile {
  /** Whether they end in CR alone in the file itself. */
  isCr: boolean;
}

export function sourceOf(path: string, chunks: Iterable<Buffer> = readChunks(path)): Source {
  const held: Buffer[] = [];
  let size = 0;
  for (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new RangeError(`Cannot read ${JSON.stringify(path)}: ${TOO_LARGE}`);
    held.push(chunk);
  }
  const file = decodeText(Buffer.concat(held), path);
  if (file.text.includes('\0')) throw unreadable(path, NO_NUL);
  const isCr = file.text.includes('\r') && !file.text.includes('\n');
  const source = { ...file, isCr, text: isCr ? file.text.replaceAll('\r', '\n') : file.text };
  // Some readers would see two lines there, and others one.
  const stray = source.text.search(/\r(?![\r\n]|$)/);
  if (stray >= 0) throw malformed(source, stray, 'lines must all end in LF or CRLF, or all in CR, got a mixture');
  return source;
}

/** A text in the form in which its file was saved. */
export function bytesOf({ path, text, mark, encoding, isCr }: Source): Buffer {
  const bytes = Buffer.concat([mark, encode(isCr ? text.replaceAll('\n', '\r') : text, encoding)]);
  if (bytes.length > MAX_BYTES)
    throw new RangeError(`Cannot edit ${JSON.stringify(path)}: ${TOO_LARGE} afterwards too`);
  return bytes;
}

/** The message quotes nothing of the line, which may hold a secret. */
export function malformed(source: Source, offset: number, problem: string): SyntaxError {
  return new SyntaxError(`Cannot read ${placeOf(source, offset)}: ${problem}`);
}

export function beyondLimit(source: Source, offset: number, limit: string): RangeError {
  return new RangeError(`Cannot read ${placeOf(source, offset)}: ${limit}`);
}

export function placeOf({ path, text }: Source, offset: number): string {
  const before = text.slice(0, Math.min(offset, text.length - 1));
  return `${JSON.stringify(path)}, line ${before.split('\n').length}`;
}

/** A parser's message as the end of one of ours. */
export function reasonOf(message: string): string {
  return message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
}
