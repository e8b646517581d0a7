/** Content, and never the name of a file: text, or bytes as they were read. */
export type Data = string | Uint8Array;

/** Text is taken as UTF-8. The error does not show it, as it may be a secret. */
export function bytesOf(action: string, data: Data): Buffer {
  if (typeof data !== 'string') return Buffer.from(data.buffer, data.byteOffset, data.length);
  // Node would put U+FFFD in its place, and so work on something else.
  if (!data.isWellFormed()) throw new RangeError(`Cannot ${action}: text must have no lone surrogate`);
  return Buffer.from(data);
}

/** Bytes are taken as UTF-8, or as UTF-16 if they have its byte order mark. The mark is dropped. */
export function textOf(data: Data): string {
  if (typeof data === 'string') return data.replace(/^\ufeff/, '');
  const mark = Buffer.from(data.subarray(0, 2)).toString('hex');
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(data);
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
