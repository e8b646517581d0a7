import { readBytes } from '../file/chunks.ts';
import { readText } from './encoding.ts';

/**
 * Gives the bytes of a file in padded standard base64, with no line breaks.
 *
 * @shell fs_base64_encode
 * @example
 * ```ts
 * writeFile('token', 'hello');
 * base64Encode('token'); // => 'aGVsbG8='
 * ```
 */
export function base64Encode(path: string): string {
  return readBytes(path).toString('base64');
}

/**
 * Gives the bytes that a file of standard base64 stands for. Line breaks, blanks around them and a byte order
 * mark are ignored.
 *
 * @throws SyntaxError for any other character outside the alphabet, and for wrong padding.
 *
 * @shell fs_base64_decode
 * @example
 * ```ts
 * writeFile('token.b64', 'aGVs\r\nbG8=\r\n');
 * Buffer.from(base64Decode('token.b64')).toString(); // => 'hello'
 * ```
 */
export function base64Decode(path: string): Uint8Array {
  const text = readText(path)
    .text.trim()
    .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '' : space));
  const malformed = (problem: string) => new SyntaxError(`Cannot decode ${JSON.stringify(path)}: ${problem}`);

  const [stray] = /[^A-Za-z0-9+/=]/u.exec(text) ?? [];
  if (stray) throw malformed(`it must hold only the base64 alphabet, got ${JSON.stringify(stray)}`);
  if (text.length % 4 !== 0) throw malformed(`it must be padded to a multiple of 4 characters, got ${text.length}`);
  const padding = text.includes('=') ? text.slice(text.indexOf('=')) : '';
  if (!/^={0,2}$/.test(padding)) {
    throw malformed(`its padding must be = or == at the end, got ${JSON.stringify(padding.slice(0, 8))}`);
  }
  return Buffer.from(text, 'base64');
}
