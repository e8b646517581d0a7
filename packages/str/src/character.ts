/** What lies beyond either end of a text, in place of a code point. */
export const EDGE = -1;

/** As many as one call can safely be given. */
const MAX_ARGUMENTS = 8192;

/** The code point that starts at an offset. */
export function codeAt(text: string, at: number): number {
  // `codePointAt` alone gives the same, but is much slower, above all out of bounds.
  if (at < 0 || at >= text.length) return EDGE;
  const unit = text.charCodeAt(at);
  return unit < 0xd800 ? unit : (text.codePointAt(at) as number);
}

/** The code point that ends at an offset. */
export function codeBefore(text: string, at: number): number {
  return codeAt(text, splitsPair(text, at - 1) ? at - 2 : at - 1);
}

/** How many UTF-16 units a code point takes. */
export function unitsOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** Whether an offset falls between the two halves of one character. */
export function splitsPair(text: string, at: number): boolean {
  return codeAt(text, at - 1) > 0xffff;
}

/** The offset that lies `count` characters after another, or the end of the text if that comes first. */
export function forward(text: string, count: number, from = 0): number {
  let at = from;
  for (let left = count; left > 0 && at < text.length; left--) at += unitsOf(codeAt(text, at));
  return at;
}

/** The offset that lies `count` characters before the end, or -1 if the text has fewer. */
export function backward(text: string, count: number): number {
  let at = text.length;
  for (let left = count; left > 0 && at >= 0; left--) at -= unitsOf(codeBefore(text, at));
  return at;
}

export function toCodes(text: string): Uint32Array {
  const codes = new Uint32Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; length++) {
    const code = codeAt(text, at);
    codes[length] = code;
    at += unitsOf(code);
  }
  return length === codes.length ? codes : codes.subarray(0, length);
}

export function fromCodes(codes: Uint8Array | Uint16Array | Uint32Array): string {
  const convert = codes instanceof Uint32Array ? String.fromCodePoint : String.fromCharCode;
  let text = '';
  for (let at = 0; at < codes.length; at += MAX_ARGUMENTS) {
    text += Reflect.apply(convert, undefined, codes.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}
