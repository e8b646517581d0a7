import { isUtf8 } from 'node:buffer';
import { NEWLINE } from './ascii.ts';
import type { Fault } from './token.ts';

/** A document as UTF-8, without its byte order mark. */
export interface Source {
  /** All of it, or as much as comes before a character that is not valid in its encoding. */
  bytes: Buffer;
  /** Describes that character. */
  malformed?: string;
}

export function sourceOf(input: string | Uint8Array): Source {
  if (typeof input === 'string') return fromText(input);
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const head = bytes.toString('hex', 0, 3);
  if (head.startsWith('fffe') || head.startsWith('feff')) return fromUtf16(bytes);
  return fromUtf8(head === 'efbbbf' ? bytes.subarray(3) : bytes);
}

export function syntaxError(source: Source, { offset, expected }: Fault): SyntaxError {
  let [line, column] = [1, 1];
  for (let at = 0; at < offset; at++) {
    const byte = source.bytes[at];
    if (byte === NEWLINE) {
      line++;
      column = 1;
    } else if (!isContinuation(byte)) {
      column++;
    }
  }
  const message = `Cannot read JSON: expected ${expected} at line ${line}, column ${column}, got ${found(source, offset)}`;
  return Object.assign(new SyntaxError(message), { line, column });
}

function found({ bytes, malformed }: Source, offset: number): string {
  const [character] = bytes.toString('utf8', offset, offset + 4);
  if (character === undefined) return malformed ?? 'the end of the input';
  if (character === '\0') return 'a NUL, as in UTF-32 or in UTF-16 without a byte order mark';
  // A curly quote or a no-break space looks like what was expected.
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return JSON.stringify(character) + (character > '~' ? ` (U+${code})` : '');
}

function fromText(marked: string): Source {
  const text = marked.startsWith('\ufeff') ? marked.slice(1) : marked;
  if (text.isWellFormed()) return { bytes: Buffer.from(text) };
  return { bytes: Buffer.from(text.slice(0, text.search(/[\ud800-\udfff]/u))), malformed: 'a lone surrogate' };
}

function fromUtf16(bytes: Buffer): Source {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const source = fromText((bytes[0] === 0xfe ? Buffer.from(units).swap16() : units).toString('utf16le'));
  return units.length === bytes.length ? source : { malformed: 'half a character of UTF-16', ...source };
}

function fromUtf8(bytes: Buffer): Source {
  if (isUtf8(bytes)) return { bytes };
  // Decoding replaces the first bad sequence, whose start may be the same as that of its replacement.
  const mended = Buffer.from(bytes.toString());
  let end = 0;
  while (bytes[end] === mended[end]) end++;
  while (isContinuation(mended[end])) end--;
  const malformed = `the byte 0x${bytes.toString('hex', end, end + 1)}, which is not UTF-8`;
  return { bytes: bytes.subarray(0, end), malformed };
}

function isContinuation(byte = 0): boolean {
  return (byte & 0xc0) === 0x80;
}
