import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, NEWLINE, OPEN_BRACE, OPEN_BRACKET, QUOTE } from './ascii.ts';
import { byteAt, endOfScalar, endOfSpace, endOfString, Fault } from './token.ts';

/** Is told of each part of a document in turn. A `depth` is that of the part that comes next. */
export interface Listener {
  key(start: number, end: number): void;
  scalar(start: number, end: number): void;
  empty(opener: number, closer: number, depth: number): void;
  open(opener: number, depth: number): void;
  comma(depth: number): void;
  close(closer: number, depth: number): void;
  endOfValue(): void;
}

/** Reads RFC 8259 values, with a newline between one and the next, and gives the first fault if there is one. */
export function scan(bytes: Uint8Array, listener?: Listener): Fault | undefined {
  try {
    // The bracket that each open container waits for. The system provides memory only for the part that is used.
    const closers = new Uint8Array(bytes.length + 1);
    let at = endOfSpace(bytes, 0);
    do {
      const end = endOfValue(bytes, at, closers, listener);
      listener?.endOfValue();
      at = endOfSpace(bytes, end);
      if (at < bytes.length && bytes.lastIndexOf(NEWLINE, at) < end) throw new Fault(at, 'the end of the line');
    } while (at < bytes.length);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

function endOfValue(bytes: Uint8Array, start: number, closers: Uint8Array, listener?: Listener): number {
  let at = start;
  let depth = 0;
  for (;;) {
    if (closers[depth] === CLOSE_BRACE) at = endOfKey(bytes, at, listener);

    const first = byteAt(bytes, at);
    if (first === OPEN_BRACE || first === OPEN_BRACKET) {
      const closer = first === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
      at = endOfSpace(bytes, at + 1);
      if (byteAt(bytes, at) !== closer) {
        closers[++depth] = closer;
        listener?.open(first, depth);
        continue;
      }
      listener?.empty(first, closer, depth);
      at++;
    } else {
      const end = endOfScalar(bytes, at);
      listener?.scalar(at, end);
      at = end;
    }

    // A value has ended, and so may any number of the containers round it.
    for (;;) {
      if (depth === 0) return at;
      at = endOfSpace(bytes, at);
      const next = byteAt(bytes, at);
      if (next === COMMA) break;
      if (next !== closers[depth]) throw new Fault(at, closers[depth] === CLOSE_BRACE ? '"," or "}"' : '"," or "]"');
      depth--;
      listener?.close(next, depth);
      at++;
    }
    listener?.comma(depth);
    at = endOfSpace(bytes, at + 1);
  }
}

/** Passes a key, its colon and the white space after each. */
function endOfKey(bytes: Uint8Array, start: number, listener?: Listener): number {
  if (byteAt(bytes, start) !== QUOTE) throw new Fault(start, 'a key in double quotes');
  const end = endOfString(bytes, start);
  listener?.key(start, end);
  const colon = endOfSpace(bytes, end);
  if (byteAt(bytes, colon) !== COLON) throw new Fault(colon, '":"');
  return endOfSpace(bytes, colon + 1);
}
