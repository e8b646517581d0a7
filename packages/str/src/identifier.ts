import { Builder } from './builder.ts';
import { ucfirst } from './case.ts';
import { codeAt, EDGE, unitsOf } from './character.ts';

type Kind = 'upper' | 'lower' | 'digit' | 'mark' | 'gap' | 'other';

const knownKinds = /* @__PURE__ */ new Map<number, Kind>();

/**
 * Joins the words of a text with `_`, in lower case.
 *
 * Words are parted by whitespace, `_` and `-`; before a capital that follows a lower-case letter or a digit; and before
 * the last of several capitals when a lower-case letter follows it. Other punctuation stays in its word.
 *
 * @shell str_snake_case
 * @example
 * ```ts
 * snakeCase('parseHTTPReply'); // => 'parse_http_reply'
 * snakeCase('API v1.2-beta'); // => 'api_v1.2_beta'
 * ```
 */
export function snakeCase(text: string): string {
  return joinWords(text, '_').toLowerCase();
}

/**
 * Joins the words of a text with `-`, in lower case. They are parted as for {@link snakeCase}.
 *
 * @shell str_kebab_case
 * @example
 * ```ts
 * kebabCase('maxRetryCount'); // => 'max-retry-count'
 * ```
 */
export function kebabCase(text: string): string {
  return joinWords(text, '-').toLowerCase();
}

/**
 * Joins the words of a text, in lower case but for a capital on each after the first. They are parted as for
 * {@link snakeCase}.
 *
 * @shell str_camel_case
 * @example
 * ```ts
 * camelCase('MAX_RETRY_COUNT'); // => 'maxRetryCount'
 * ```
 */
export function camelCase(text: string): string {
  return joinWords(text, '', (word, first) => (first ? word.toLowerCase() : capitalise(word.toLowerCase())));
}

function capitalise(word: string): string {
  // `toUpperCase` is slow enough to be worth avoiding.
  const code = word.charCodeAt(0);
  return isSmallAscii(code) ? String.fromCharCode(code - 0x20) + word.slice(1) : ucfirst(word);
}

function joinWords(text: string, glue: string, write?: (word: string, first: boolean) => string): string {
  const result = new Builder();
  let first = true;
  let start = 0;
  let last: Kind = 'gap';
  let beforeLast: Kind = 'gap';
  for (let at = 0, lastAt = 0, code = 0; at <= text.length; at += unitsOf(code)) {
    // Most characters are small letters after another, where nothing happens.
    while (last === 'lower' && at < text.length && isSmallAscii(text.charCodeAt(at))) at++;
    code = codeAt(text, at);
    const kind = kindOf(code);
    // A combining accent is part of the letter before it.
    if (kind === 'mark') continue;
    let end = start;
    if (kind === 'gap' || (kind === 'upper' && (last === 'lower' || last === 'digit'))) end = at;
    else if (kind === 'lower' && last === 'upper' && beforeLast === 'upper') end = lastAt;
    if (end > start) {
      const word = text.slice(start, end);
      result.add((first ? '' : glue) + (write ? write(word, first) : word));
      first = false;
    }
    start = kind === 'gap' ? at + 1 : end;
    beforeLast = last;
    last = kind;
    lastAt = at;
  }
  return result.text();
}

function kindOf(code: number): Kind {
  if (isSmallAscii(code)) return 'lower';
  if (code >= 0x41 && code <= 0x5a) return 'upper';
  if (code === EDGE || code === 0x20 || code === 0x2d || code === 0x5f) return 'gap';
  let kind = knownKinds.get(code);
  if (!kind) {
    kind = classify(String.fromCodePoint(code));
    knownKinds.set(code, kind);
  }
  return kind;
}

function isSmallAscii(code: number): boolean {
  return code >= 0x61 && code <= 0x7a;
}

function classify(character: string): Kind {
  if (/\s/.test(character)) return 'gap';
  if (/\p{Ll}/u.test(character)) return 'lower';
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return 'upper';
  if (/\p{Nd}/u.test(character)) return 'digit';
  return /\p{M}/u.test(character) ? 'mark' : 'other';
}
