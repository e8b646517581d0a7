import { isUtf8 } from 'node:buffer';

/** A byte that is not UTF-8 stands in text as the lone surrogate this far above it. */
const ESCAPE_OFFSET = 0xdc00;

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
  // A loop over bytes, since a binary file has more strays than an array or a replacement can hold.
  const units = Buffer.allocUnsafe(2 * buffer.length);
  let end = 0;
  for (let at = 0; at < buffer.length; ) {
    const code = codePointAt(buffer, at);
    if (code === undefined) {
      end = units.writeUInt16LE(ESCAPE_OFFSET + buffer.readUInt8(at++), end);
    } else {
      end =
        code > 0xffff ? end + units.write(String.fromCodePoint(code), end, 'utf16le') : units.writeUInt16LE(code, end);
      at += sizeOf(code);
    }
  }
  return units.toString('utf16le', 0, end);
}

/**
 * Encodes a path as the bytes that name the file: the reverse of {@link fromBytes}.
 *
 * @example
 * ```ts
 * [...toBytes('caf\udce9')]; // => [0x63, 0x61, 0x66, 0xe9]
 * ```
 */
export function toBytes(path: string): Buffer {
  if (path.isWellFormed()) return Buffer.from(path);
  // Each stray is now the three bytes of U+FFFD, and is put right as the rest closes up.
  const bytes = Buffer.from(path);
  let from = 0;
  let end = 0;
  for (let at = 0; at < path.length; ) {
    const code = path.codePointAt(at) as number;
    const next = from + sizeOf(code);
    if (code >= ESCAPE_OFFSET + 0x80 && code <= ESCAPE_OFFSET + 0xff) bytes[end++] = code - ESCAPE_OFFSET;
    else while (from < next) bytes[end++] = bytes[from++] as number;
    from = next;
    at += code > 0xffff ? 2 : 1;
  }
  return bytes.subarray(0, end);
}

/**
 * Gives a path in the form that `node:fs` needs: itself, or its bytes if they are not UTF-8.
 *
 * @throws TypeError for such bytes under Deno, which would take them for another name.
 * @example
 * ```ts
 * toFsPath('café'); // => 'café'
 * Buffer.isBuffer(toFsPath('caf\udce9')); // => true
 * ```
 */
export function toFsPath(path: string): string | Buffer {
  if (path.isWellFormed()) return path;
  if (!process.versions.deno) return toBytes(path);
  throw new TypeError(`Cannot reach a file: under Deno its name must be UTF-8, got ${JSON.stringify(path)}`);
}

/** The number of bytes that a code point has in UTF-8. */
function sizeOf(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** The code point whose well-formed UTF-8 begins at an offset, if one does. */
function codePointAt(bytes: Uint8Array, at: number): number | undefined {
  const lead = bytes[at] as number;
  if (lead < 0x80) return lead;
  const size = Math.clz32(~lead << 24);
  let code = lead & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) {
    const byte = bytes[next] ?? 0;
    if (byte >> 6 !== 0b10) return undefined;
    code = (code << 6) | (byte & 0x3f);
  }
  const isScalar = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return size > 1 && sizeOf(code) === size && isScalar ? code : undefined;
}
