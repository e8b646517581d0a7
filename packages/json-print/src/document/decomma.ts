import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COMMA, isSpace, QUOTE } from './ascii.ts';

/**
 * Removes each trailing comma: one outside a string that is followed, white space aside, by `]`, `}` or the end. The
 * text need not be a whole document, and all else in it is kept.
 *
 * @shell json_decomma
 * @example
 * ```ts
 * decomma('{"ports": [80, 443,], "note": ",]",}'); // => '{"ports": [80, 443], "note": ",]"}'
 * ```
 */
export function decomma(text: string): string {
  return [...decommaChunks([text])].join('');
}

/**
 * Does what {@link decomma} does to text that comes in chunks, holding back only a comma and the white space after it.
 *
 * @shell json_decomma
 * @example
 * ```ts
 * [...decommaChunks(['[80,', '443,', ']'])]; // => ['[80', ',443', ']']
 * ```
 */
export function* decommaChunks(chunks: Iterable<string>): Generator<string> {
  const filter = new CommaFilter();
  for (const chunk of chunks) yield filter.pass(chunk);
  if (filter.heldSpace) yield filter.heldSpace;
}

class CommaFilter {
  /** While a comma waits to learn what follows it, the white space that has come since. */
  heldSpace: string | undefined;
  #inString = false;
  #escaped = false;

  pass(chunk: string): string {
    let passed = '';
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (this.#inString) {
        this.#inString = this.#escaped || code !== QUOTE;
        this.#escaped = !this.#escaped && code === BACKSLASH;
      } else if (!isSpace(code)) {
        if (this.heldSpace !== undefined) {
          passed += code === CLOSE_BRACE || code === CLOSE_BRACKET ? this.heldSpace : `,${this.heldSpace}`;
          this.heldSpace = undefined;
        }
        if (code === COMMA) {
          passed += chunk.slice(from, at);
          from = at + 1;
          this.heldSpace = '';
        }
        this.#inString = code === QUOTE;
      }
    }
    if (this.heldSpace === undefined) return passed + chunk.slice(from);
    this.heldSpace += chunk.slice(from);
    return passed;
  }
}
