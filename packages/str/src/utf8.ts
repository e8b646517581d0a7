import { Builder } from './builder.ts';

/** A byte that is not UTF-8 stands in text as the lone surrogate this far above it. */
export const STRAY_OFFSET = 0xdc00;

/** Refuses a lone surrogate, for which an encoder would silently write U+FFFD. `action` completes "Cannot". */
export function checkWellFormed(text: string, action: string): void {
  if (text.isWellFormed()) return;
  const at = text.search(/[\ud800-\udfff]/u);
  throw new RangeError(
    `Cannot ${action}: a lone surrogate has no UTF-8, got ${JSON.stringify(text[at])} at offset ${at}`,
  );
}

export function toUtf8(data: string | Uint8Array, action: string): Uint8Array {
  if (typeof data !== 'string') return data;
  checkWellFormed(data, action);
  return new TextEncoder().encode(data);
}

/** The text that bytes spell, with any byte order mark, or `undefined` if they are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** As {@link fromUtf8}, but with a lone surrogate for each byte that is not UTF-8. */
export function fromAnyBytes(bytes: Uint8Array): string {
  const whole = fromUtf8(bytes);
  if (whole !== undefined) return whole;
  const [decoder, encoder, result] = [new TextDecoder('utf-8', { ignoreBOM: true }), new TextEncoder(), new Builder()];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] as number;
    // The decoder is slow to call, and most bytes cannot begin a longer character.
    if (lead < 0xc2 || (bytes[at + 1] ?? 0) >> 6 !== 0b10) {
      result.add(String.fromCharCode(lead < 0x80 ? lead : STRAY_OFFSET + lead));
      at++;
      continue;
    }
    // A character is really there if it encodes as the bytes that it was decoded from.
    const [character = ''] = decoder.decode(bytes.subarray(at, at + 4));
    const own = encoder.encode(character);
    const real = own.every((byte, offset) => byte === bytes[at + offset]);
    result.add(real ? character : String.fromCharCode(STRAY_OFFSET + lead));
    at += real ? own.length : 1;
  }
  return result.text();
}
