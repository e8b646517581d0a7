import * as ascii from './ascii.ts';

/** Stands for the byte past the last. */
const END = -1;

/** The first byte that cannot continue a document. It is no `Error`, which would be slow to make for its stack. */
export class Fault {
  readonly offset: number;
  readonly expected: string;

  constructor(offset: number, expected: string) {
    this.offset = offset;
    this.expected = expected;
  }
}

export function byteAt(bytes: Uint8Array, at: number): number {
  return at < bytes.length ? (bytes[at] as number) : END;
}

// Each function below is given the offset at which something starts, and returns the offset past its end.

export function endOfSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (ascii.isSpace(byteAt(bytes, at))) at++;
  return at;
}

export function endOfScalar(bytes: Uint8Array, start: number): number {
  const first = byteAt(bytes, start);
  if (first === ascii.QUOTE) return endOfString(bytes, start);
  if (first === ascii.MINUS || isDigit(first)) return endOfNumber(bytes, start);
  if (first === ascii.LOWER_T) return endOfWord(bytes, start, 'true');
  if (first === ascii.LOWER_F) return endOfWord(bytes, start, 'false');
  if (first === ascii.LOWER_N) return endOfWord(bytes, start, 'null');
  throw new Fault(start, 'a value');
}

export function endOfString(bytes: Uint8Array, start: number): number {
  for (let at = start + 1; ; ) {
    const byte = byteAt(bytes, at);
    if (byte === ascii.QUOTE) return at + 1;
    if (byte < ascii.SPACE) throw new Fault(at, byte === END ? 'a closing quote' : 'a closing quote or an escape');
    at = byte === ascii.BACKSLASH ? endOfEscape(bytes, at) : at + 1;
  }
}

function endOfEscape(bytes: Uint8Array, start: number): number {
  const letter = byteAt(bytes, start + 1);
  // The two commonest escapes are spared the search.
  if (letter === ascii.QUOTE || letter === ascii.LOWER_N) return start + 2;
  if ('\\/bfrt'.includes(String.fromCharCode(letter))) return start + 2;
  if (letter !== ascii.LOWER_U) throw new Fault(start + 1, 'one of "\\/bfnrtu after a backslash');
  for (let at = start + 2; at < start + 6; at++) {
    if (!isHexDigit(byteAt(bytes, at))) throw new Fault(at, 'a hex digit');
  }
  return start + 6;
}

function endOfNumber(bytes: Uint8Array, start: number): number {
  let at = byteAt(bytes, start) === ascii.MINUS ? start + 1 : start;
  at = byteAt(bytes, at) === ascii.ZERO ? at + 1 : endOfDigits(bytes, at);
  if (byteAt(bytes, at) === ascii.POINT) at = endOfDigits(bytes, at + 1);
  const letter = byteAt(bytes, at);
  if (letter !== ascii.LOWER_E && letter !== ascii.UPPER_E) return at;
  const sign = byteAt(bytes, at + 1);
  return endOfDigits(bytes, sign === ascii.PLUS || sign === ascii.MINUS ? at + 2 : at + 1);
}

function endOfDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(byteAt(bytes, at))) at++;
  if (at === start) throw new Fault(at, 'a digit');
  return at;
}

function endOfWord(bytes: Uint8Array, start: number, word: string): number {
  for (let at = 1; at < word.length; at++) {
    if (byteAt(bytes, start + at) !== word.charCodeAt(at)) throw new Fault(start + at, `the rest of ${word}`);
  }
  return start + word.length;
}

function isDigit(byte: number): boolean {
  return byte >= ascii.ZERO && byte <= ascii.NINE;
}

function isHexDigit(byte: number): boolean {
  return '0123456789abcdefABCDEF'.includes(String.fromCharCode(byte));
}
