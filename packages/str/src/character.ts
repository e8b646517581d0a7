/** What lies beyond either end of a text, in place of a code point. */
export const EDGE = -1;

/** The code point that starts at an offset. */
export function codeAt(text: string, at: number): number {
  return text.codePointAt(at) ?? EDGE;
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
