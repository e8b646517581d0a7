import { isUtf8 } from 'node:buffer';

/** A byte that is not UTF-8 stands in text as the lone surrogate this far above it. */
const ESCAPE_OFFSET = 0xdc00;

const ESCAPED_BYTES = /([\udc80-\udcff]+)/u;

/** In Latin-1 text: a well-formed sequence of two to four bytes, or else any byte outside ASCII. */
const SEQUENCE_OR_STRAY =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

/**
 * Decodes a file name without loss. A name is any bytes, so each byte that is not part of valid UTF-8 becomes a lone
 * surrogate from U+DC80 to U+DCFF, as in Python. Every shellac function that takes a path understands the result.
 *
 * @example
 * ```ts
 * fromBytes(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)); // => 'caf\udce9'
 * ```
 */
export function fromBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  return buffer
    .toString('latin1')
    .replace(SEQUENCE_OR_STRAY, (found) =>
      found.length === 1
        ? String.fromCharCode(ESCAPE_OFFSET + found.charCodeAt(0))
        : Buffer.from(found, 'latin1').toString(),
    );
}

/**
 * Encodes a path as the bytes that name the file: the reverse of {@link fromBytes}. Use it to hand `node:fs` a path
 * that may not be UTF-8.
 *
 * @example
 * ```ts
 * [...toBytes('caf\udce9')]; // => [0x63, 0x61, 0x66, 0xe9]
 * ```
 */
export function toBytes(path: string): Buffer {
  if (path.isWellFormed()) return Buffer.from(path);
  // Latin-1 keeps the low byte of each surrogate, which is the byte that it stands for.
  return Buffer.concat(path.split(ESCAPED_BYTES).map((part, at) => Buffer.from(part, at % 2 ? 'latin1' : 'utf8')));
}
