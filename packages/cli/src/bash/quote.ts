import { toBytes } from '@shellac/path';

const PLAIN = /^[\w%+,./:@-]+$/;

/** One bash word for any text. It is printable ASCII on one line, so neither `read` nor the locale can change it. */
export function word(text: string): string {
  if (PLAIN.test(text)) return text;
  if (text.includes('\0')) throw new Error(`bash cannot hold a NUL byte, got ${JSON.stringify(text)}`);
  return `$'${escaped(toBytes(text))}'`;
}

export function words(texts: Iterable<string>): string {
  return Array.from(texts, (text) => word(text)).join(' ');
}

/** The command that prints any bytes, NUL included. */
export function printing(bytes: Uint8Array): string {
  const text = escaped(bytes);
  // The usual answer, a word or a number, is quicker for bash to read and to run this way.
  return /^\w[\w./-]*\\n$/.test(text) ? `builtin echo ${text.slice(0, -2)}` : `builtin printf %b '${text}'`;
}

/** Bytes as printable ASCII, in the notation that `$'...'` and `printf %b` share. */
export function escaped(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(/[^ -&(-[\]-~]/g, (byte) =>
      byte === '\n' ? '\\n' : `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
}
