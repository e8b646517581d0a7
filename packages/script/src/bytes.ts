import { isUtf8 } from 'node:buffer';

// As everywhere in shellac, a lone surrogate from U+DC80 to U+DCFF stands for a byte that is not UTF-8.

export const STRAY_BYTES = /([\udc80-\udcff]+)/gu;

export function toBytes(text: string): Buffer {
  return Buffer.concat(text.split(STRAY_BYTES).map((piece, at) => Buffer.from(piece, at % 2 ? 'latin1' : 'utf8')));
}

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

/** Takes back the bytes that Node has replaced in `text`, if `original`, which is in Latin-1, is what it came from. */
export function restored(text: string, original = ''): string {
  const bytes = Buffer.from(original, 'latin1');
  return bytes.toString() === text ? fromBytes(bytes) : text;
}
