/** Content, and never the name of a file: text, or bytes as they were read. */
export type Data = string | Uint8Array;

/** Text is taken as UTF-8. The error does not show it, as it may be a secret. */
export function bytesOf(action: string, data: Data): Buffer {
  if (typeof data !== 'string') return Buffer.from(data.buffer, data.byteOffset, data.length);
  // Node would put U+FFFD in its place, and so work on something else.
  if (!data.isWellFormed()) throw new RangeError(`Cannot ${action}: text must have no lone surrogate`);
  return Buffer.from(data);
}

/**
 * Bytes are taken as UTF-8, or as UTF-16 if they have its byte order mark. The mark is dropped. A part in another
 * encoding, as `>>` in PowerShell leaves, is refused, since it would be skipped as text between the items.
 */
export function textOf(action: string, data: Data): string {
  const bytes = typeof data === 'string' ? undefined : bytesOf(action, data);
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes?.toString('hex', 0, 2) ?? ''];
  const text = typeof data === 'string' ? data.replace(/^\ufeff/, '') : new TextDecoder(utf16).decode(data);
  if (/(?:[ -~]\0{1,3}){16}/.test(text) || (utf16 && bytes?.includes('-----BEGIN'))) {
    throw new SyntaxError(
      `Cannot ${action}: the input is UTF-32, UTF-16 without a byte order mark, or a mix; save all of it as UTF-8`,
    );
  }
  return text;
}

/** Decodes base64, which may have white space. Node's own decoder would skip whatever it does not understand. */
export function fromBase64(text: string): Buffer | undefined {
  const bare = text.replace(/\s+/g, '');
  const bytes = Buffer.from(bare, 'base64');
  return bytes.toString('base64') === bare ? bytes : undefined;
}

/** Base64 in lines of 64 characters, each ending in a newline. */
export function toBase64Lines(bytes: Buffer): string {
  return bytes.toString('base64').replace(/.{1,64}/g, '$&\n');
}
