import { checkInteger } from './argument.ts';
import { fromCodes } from './character.ts';
import { replaceEach } from './search.ts';
import { fromUtf8, toUtf8 } from './utf8.ts';

/** Options of {@link fromBase64}. */
export interface DecodeOptions {
  /** Gives the bytes, which then need not be UTF-8, in place of text. */
  bytes?: boolean | undefined;
}

/** Options of {@link urlDecode}. */
export interface UrlDecodeOptions extends DecodeOptions {
  /** Whether `+` stands for a space, as it does in a query string. The default is true. */
  plusAsSpace?: boolean | undefined;
}

const HEX_DIGITS = '0123456789abcdef';

/**
 * Percent-encodes every byte but ASCII letters, digits and `-_.~`. Unlike `encodeURIComponent`, it encodes `!'()*`.
 *
 * @throws RangeError if a text has a lone surrogate.
 *
 * @shell str_url_encode
 * @example
 * ```ts
 * urlEncode('p@ss (é)'); // => 'p%40ss%20%28%C3%A9%29'
 * urlEncode(Uint8Array.of(0xff)); // => '%FF'
 * ```
 */
export function urlEncode(data: string | Uint8Array): string {
  const percent = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return replaceEach(toBinary(data, 'percent-encode'), /[^\w.~-]/g, percent);
}

/**
 * Decodes each `%XX` once, and turns `+` into a space. A `%` without two hexadecimal digits stays as it is.
 *
 * @throws SyntaxError if text is asked for and the result is not UTF-8.
 * @throws RangeError if a text has a lone surrogate.
 *
 * @shell str_url_decode
 * @example
 * ```ts
 * urlDecode('caf%C3%A9+100%'); // => 'café 100%'
 * urlDecode('c++', { plusAsSpace: false }); // => 'c++'
 * urlDecode('%FF', { bytes: true }); // => Uint8Array.of(0xff)
 * ```
 */
export function urlDecode(
  data: string | Uint8Array,
  options?: UrlDecodeOptions & { bytes?: false | undefined },
): string;
export function urlDecode(data: string | Uint8Array, options: UrlDecodeOptions & { bytes: true }): Uint8Array;
export function urlDecode(
  data: string | Uint8Array,
  { plusAsSpace = true, bytes }: UrlDecodeOptions = {},
): string | Uint8Array {
  const binary = replaceEach(toBinary(data, 'percent-decode'), /%[\da-f]{2}|\+/gi, (found) => {
    if (found === '+') return plusAsSpace ? ' ' : found;
    return String.fromCharCode(Number.parseInt(found.slice(1), 16));
  });
  return fromBinary(binary, 'percent-decode', bytes);
}

/**
 * Encodes as standard, padded base64, on one line however long.
 *
 * @throws RangeError if a text has a lone surrogate.
 *
 * @shell str_to_base64
 * @example
 * ```ts
 * toBase64('admin:sésame'); // => 'YWRtaW46c8Opc2FtZQ=='
 * ```
 */
export function toBase64(data: string | Uint8Array): string {
  return btoa(toBinary(data, 'encode base64'));
}

/**
 * Decodes base64 in the standard or the URL-safe alphabet, padded or not. Whitespace is ignored.
 *
 * @throws SyntaxError for any other character, a misplaced `=` or an impossible length, and if text is asked for and
 * the result is not UTF-8.
 *
 * @shell str_from_base64
 * @example
 * ```ts
 * fromBase64('YWRtaW46c8Opc2FtZQ'); // => 'admin:sésame'
 * fromBase64('_wA=', { bytes: true }); // => Uint8Array.of(0xff, 0)
 * ```
 */
export function fromBase64(text: string, options?: DecodeOptions & { bytes?: false | undefined }): string;
export function fromBase64(text: string, options: DecodeOptions & { bytes: true }): Uint8Array;
export function fromBase64(text: string, { bytes }: DecodeOptions = {}): string | Uint8Array {
  const malformed = (problem: string): SyntaxError => new SyntaxError(`Cannot decode base64: ${problem}`);
  const foreign = /[^\w+/=\s-]/u.exec(text);
  if (foreign) {
    throw malformed(
      `each character must be in its alphabet, got ${JSON.stringify(foreign[0])} at offset ${foreign.index}`,
    );
  }
  const standard = replaceEach(text, /\s+|[-_]/g, (found) => (found === '-' ? '+' : found === '_' ? '/' : ''));
  const misplaced = /=[^=]|===/.exec(standard);
  if (misplaced) throw malformed(`only one or two = may end it, got ${JSON.stringify(misplaced[0])}`);
  if (standard.endsWith('=') ? standard.length % 4 !== 0 : standard.length % 4 === 1) {
    throw malformed(`its length must make whole bytes, got ${standard.length} characters`);
  }
  return fromBinary(atob(standard), 'decode base64', bytes);
}

/**
 * Writes two lower-case hexadecimal digits for each byte.
 *
 * @throws RangeError if a text has a lone surrogate.
 *
 * @shell str_to_hex
 * @example
 * ```ts
 * toHex('Hé'); // => '48c3a9'
 * ```
 */
export function toHex(data: string | Uint8Array): string {
  const bytes = toUtf8(data, 'encode hex');
  const digits = new Uint8Array(2 * bytes.length);
  bytes.forEach((byte, at) => {
    digits[2 * at] = HEX_DIGITS.charCodeAt(byte >> 4);
    digits[2 * at + 1] = HEX_DIGITS.charCodeAt(byte & 0xf);
  });
  return fromCodes(digits);
}

/**
 * Moves each ASCII letter 13 places along the alphabet, and keeps everything else. It is its own inverse.
 *
 * @shell str_rot13
 * @example
 * ```ts
 * rot13('Spoiler: é'); // => 'Fcbvyre: é'
 * ```
 */
export function rot13(text: string): string {
  const moved = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const place = (unit | 0x20) - 0x61;
    moved[at] = place < 0 || place >= 26 ? unit : place < 13 ? unit + 13 : unit - 13;
  }
  return fromCodes(moved);
}

/**
 * Gives the code point of the first character, if there is one.
 *
 * @shell str_ord
 * @example
 * ```ts
 * ord('é'); // => 233
 * ord(''); // => undefined
 * ```
 */
export function ord(text: string): number | undefined {
  return text.codePointAt(0);
}

/**
 * Gives the character that has a code point: the reverse of {@link ord}.
 *
 * @throws RangeError if the number is not from 0 to 1114111, or is a surrogate.
 *
 * @shell str_chr, chr
 * @example
 * ```ts
 * chr(10003); // => '✓'
 * chr(0xd800); // throws RangeError
 * ```
 */
export function chr(codePoint: number): string {
  checkInteger('make a character', 'the code point', codePoint, 0, 0x10ffff);
  const character = String.fromCodePoint(codePoint);
  if (character.isWellFormed()) return character;
  throw new RangeError(`Cannot make a character: the code point must not be a surrogate, got ${codePoint}`);
}

/** Gives a string with one character for each byte, the form that `btoa` and regular expressions can work on. */
function toBinary(data: string | Uint8Array, action: string): string {
  return fromCodes(toUtf8(data, action));
}

function fromBinary(binary: string, action: string, asBytes = false): string | Uint8Array {
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  const result = asBytes ? bytes : fromUtf8(bytes);
  if (result !== undefined) return result;
  const start = toHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? '...' : '');
  throw new SyntaxError(
    `Cannot ${action}: the result must be UTF-8, got the bytes ${start}; pass { bytes: true } for those`,
  );
}
