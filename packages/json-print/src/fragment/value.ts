/** What {@link typeOf} takes a text for. */
export type ValueType = 'int' | 'float' | 'bool' | 'string';

/** The two sides of `key: value` or `key=value`. */
export interface KeyValue {
  /** What stood before the delimiter, cleaned by {@link sanitise}. */
  key: string;
  /** What stood after it, without the blanks and quotes round it. */
  value: string;
}

/**
 * Gives text as the inside of a JSON string, for JSON that is written by hand. The other functions escape for
 * themselves.
 *
 * @shell json_escape_str
 * @example
 * ```ts
 * escapeStr('say "hi"\n'); // => String.raw`say \"hi\"\n`
 * ```
 */
export function escapeStr(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/**
 * Makes a key of a label, by dropping the blanks and one pair of quotes round it, and any `:` or `=` at its end. It
 * does not escape.
 *
 * @shell json_sanitise
 * @example
 * ```ts
 * sanitise(' "Model name": '); // => 'Model name'
 * sanitise('eth0:1='); // => 'eth0:1'
 * ```
 */
export function sanitise(text: string): string {
  return withoutDelimiters(unwrap(withoutDelimiters(text)));
}

/**
 * Tells which type {@link auto} would give a text. An int is digits after an optional sign, and a float goes on with a
 * point and any more digits. A bool is `true`, `false`, `yes`, `no`, `on` or `off`, in any case.
 *
 * @shell json_gettype
 * @example
 * ```ts
 * ['-7', '5.', 'OFF', '.5', '1e3'].map(typeOf); // => ['int', 'float', 'bool', 'string', 'string']
 * ```
 */
export function typeOf(text: string): ValueType {
  if (/^[-+]?\d+(?:\.\d*)?$/.test(text)) return text.includes('.') ? 'float' : 'int';
  return truthOf(text) === undefined ? 'string' : 'bool';
}

/**
 * Splits a delimited key-value pair at its first `:` or `=`. Text with neither has no answer.
 *
 * @shell json_from_dkvp
 * @example
 * ```ts
 * fromDkvp('HOME_URL="https://debian.org/"'); // => { key: 'HOME_URL', value: 'https://debian.org/' }
 * ```
 */
export function fromDkvp(text: string): KeyValue | undefined {
  const at = text.search(/[:=]/);
  return at === -1 ? undefined : { key: sanitise(text.slice(0, at)), value: unwrap(text.slice(at + 1)) };
}

export function truthOf(word: string): boolean | undefined {
  if (/^(?:true|yes|on)$/i.test(word)) return true;
  return /^(?:false|no|off)$/i.test(word) ? false : undefined;
}

/** Drops the white space round a text, then one pair of quotes, then the white space that was inside them. */
export function unwrap(text: string): string {
  const trimmed = text.trim();
  const [first] = trimmed;
  const quoted = (first === '"' || first === "'") && trimmed.length > 1 && trimmed.endsWith(first);
  return quoted ? trimmed.slice(1, -1).trim() : trimmed;
}

function withoutDelimiters(text: string): string {
  let end = text.length;
  while (/[:=\s]/.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
