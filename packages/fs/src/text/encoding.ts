import { fromBytes, isFile, toBytes } from '@shellac/path';
import { readBytes } from '../file/chunks.ts';
import { codeOf } from '../file/errors.ts';
import { descriptorAt } from '../write/descriptor.ts';

/** How the characters of a file are stored. */
export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1';

/** Options of the functions that read text. */
export interface ReadOptions {
  /** The encoding of a file that has no byte order mark. The default is UTF-8. */
  encoding?: Encoding | undefined;
  /** Gives bytes that are not UTF-8 as `fromBytes` of `@shellac/path` does, where by default they are a `TypeError`. */
  keepBytes?: boolean | undefined;
}

/** The content of a file, in a form that can be written back to the byte. */
export interface TextFile {
  path: string;
  encoding: Encoding;
  /** The byte order mark, which may be empty. */
  mark: Buffer;
  text: string;
}

export const NO_NUL = 'it must not be binary or UTF-16 without a byte order mark, got a NUL byte';
export const ONLY_CR = 'its lines must end in LF or CRLF, got CR alone';

const ENCODINGS: readonly Encoding[] = ['utf8', 'utf16le', 'utf16be', 'latin1'];

/** In hex. UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
const MARKS = [
  ['fffe0000', 'utf32'],
  ['0000feff', 'utf32'],
  ['efbbbf', 'utf8'],
  ['fffe', 'utf16le'],
  ['feff', 'utf16be'],
] as const;

/** The byte order mark at the start of a file, which may be empty, and the encoding that it stands for. */
export function markOf(bytes: Buffer, path: string): { mark: Buffer; encoding: Encoding | undefined } {
  const [hex = '', encoding] = MARKS.find(([each]) => bytes.toString('hex', 0, 4).startsWith(each)) ?? [];
  if (encoding === 'utf32') throw unreadable(path, 'it must be UTF-8 or UTF-16, got UTF-32');
  return { mark: Buffer.from(hex, 'hex'), encoding };
}

export function readText(path: string, unmarked: Encoding = 'utf8'): TextFile {
  if (!ENCODINGS.includes(unmarked)) {
    throw new RangeError(
      `Cannot read text: the encoding must be one of ${ENCODINGS.join(', ')}, got ${JSON.stringify(unmarked)}`,
    );
  }
  return decodeText(readBytes(path), path, unmarked);
}

/** It may overwrite `bytes`. */
export function decodeText(bytes: Buffer, path: string, unmarked: Encoding = 'utf8'): TextFile {
  const { mark, encoding = unmarked } = markOf(bytes, path);
  const body = bytes.subarray(mark.length);
  if (encoding === 'utf8') return { path, encoding, mark, text: fromBytes(body) };
  if (encoding === 'latin1') return { path, encoding, mark, text: body.toString('latin1') };
  if (body.length % 2 === 1) throw unreadable(path, `UTF-16 must have an even number of bytes, got ${bytes.length}`);
  return { path, encoding, mark, text: (encoding === 'utf16be' ? body.swap16() : body).toString('utf16le') };
}

/** Reads a file whose lines are to be searched or edited. A missing one is empty, and one without lines is refused. */
export function readEditable(path: string, unmarked?: Encoding): TextFile {
  const empty: TextFile = { path, encoding: 'utf8', mark: Buffer.alloc(0), text: '' };
  // Reading the pipe behind /dev/stdout would wait for this very process to close it.
  if (descriptorAt(path)?.isWritable && !isFile(path)) return empty;
  let file: TextFile;
  try {
    file = readText(path, unmarked);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    return empty;
  }
  if (file.text.includes('\0')) throw unreadable(path, NO_NUL);
  if (file.text.includes('\r') && !file.text.includes('\n')) throw unreadable(path, ONLY_CR);
  return file;
}

/** Passes a part of a file's text that is going to be returned, unless it holds what is no character. */
export function checkDecoded(part: string, { path, encoding }: TextFile, { keepBytes }: ReadOptions): string {
  if (part.isWellFormed() || (keepBytes && encoding === 'utf8')) return part;
  const unit = part.charCodeAt(part.search(/\p{Surrogate}/u)).toString(16);
  throw unreadable(
    path,
    encoding === 'utf8'
      ? `it must be valid UTF-8, got the byte 0x${unit.slice(2)}; name its encoding, such as latin1`
      : `it must be valid UTF-16, got the lone surrogate 0x${unit}`,
  );
}

/** Refuses text that is going to be added to a file whose encoding has no form for it. */
export function checkEncodable(addition: string, { path, encoding }: TextFile): void {
  if (encoding === 'utf8' || addition.isWellFormed()) return;
  throw new RangeError(
    `Cannot edit ${JSON.stringify(path)}: text for a UTF-16 file must be valid Unicode, got ${JSON.stringify(addition)}`,
  );
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf8') return toBytes(text);
  return encoding === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
}

/** Each line keeps its ending, so together they are the text. */
export function wholeLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** How the first line ends, and so how a new one should. */
export function lineEnding(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function unreadable(path: string, problem: string): TypeError {
  return new TypeError(`Cannot read ${JSON.stringify(path)} as text: ${problem}`);
}
