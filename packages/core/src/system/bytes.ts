import { isUtf8 } from 'node:buffer';

// As everywhere in shellac, a lone surrogate from U+DC80 to U+DCFF stands for a byte that is not UTF-8. `@shellac/path`
// converts in the same way, but neither package depends on the other.

export function encode(name: string): Buffer {
  if (name.isWellFormed()) return Buffer.from(name);
  const parts = name.split(/([\udc80-\udcff])/u);
  return Buffer.concat(parts.map((part, at) => Buffer.from(part, at % 2 ? 'latin1' : 'utf8')));
}

export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  // A stray byte must not spoil the characters around it.
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let end = 0;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] as number;
    const size = Math.clz32(~lead << 24);
    if (size > 1 && isUtf8(bytes.subarray(at, at + size))) {
      end += units.write(bytes.toString('utf8', at, at + size), end, 'utf16le');
      at += size;
    } else {
      end = units.writeUInt16LE(lead < 0x80 ? lead : 0xdc00 + lead, end);
      at++;
    }
  }
  return units.toString('utf16le', 0, end);
}

/** UTF-8 sorts by code point, which JavaScript's own order does not. */
export function inCodePointOrder(names: readonly string[]): string[] {
  return names.map(encode).sort(Buffer.compare).map(decode);
}
