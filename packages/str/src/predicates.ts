import { splitsPair, toCodes } from './character.ts';
import { parseSet } from './pattern/bracket.ts';
import { find } from './search.ts';

/**
 * Tells whether a text has no characters. A space is one.
 *
 * @shell str_is_empty
 * @example
 * ```ts
 * isEmpty(''); // => true
 * isEmpty(' '); // => false
 * ```
 */
export function isEmpty(text: string): boolean {
  return text === '';
}

/**
 * Tells whether a text is empty or all whitespace.
 *
 * @shell str_is_blank
 * @example
 * ```ts
 * isBlank(' \t\r\n'); // => true
 * ```
 */
export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

/**
 * Tells whether a text starts with a literal prefix.
 *
 * @shell str_starts_with
 * @example
 * ```ts
 * startsWith('--force', '--'); // => true
 * ```
 */
export function startsWith(text: string, prefix: string): boolean {
  return text.startsWith(prefix) && !splitsPair(text, prefix.length);
}

/**
 * Tells whether a text ends with a literal suffix.
 *
 * @shell str_ends_with
 * @example
 * ```ts
 * endsWith('site.tar.gz', '.gz'); // => true
 * ```
 */
export function endsWith(text: string, suffix: string): boolean {
  return text.endsWith(suffix) && !splitsPair(text, text.length - suffix.length);
}

/**
 * Tells whether a text contains a literal substring.
 *
 * @shell str_contains
 * @example
 * ```ts
 * contains('kernel: [warn] low memory', '[warn]'); // => true
 * ```
 */
export function contains(text: string, substring: string): boolean {
  return find(text, substring) >= 0;
}

/**
 * Tells whether two texts are equal but for case, in any script.
 *
 * @shell str_equal_fold
 * @example
 * ```ts
 * equalFold('Straße', 'STRASSE'); // => true
 * ```
 */
export function equalFold(text: string, other: string): boolean {
  // Lower case comes first for the sake of ẞ, which is a capital already, and is SS only by way of ß.
  return text.toLowerCase().toUpperCase() === other.toLowerCase().toUpperCase();
}

/**
 * Tells whether every character of a text is in a set. The empty text passes.
 *
 * @param set - The inside of a bracket expression: characters, ranges and classes. It is never negated.
 * @throws RangeError if a range runs backwards or a class is unknown.
 *
 * @shell str_contains_only
 * @example
 * ```ts
 * containsOnly('web-01', '[:lower:]0-9-'); // => true
 * containsOnly('web 01', 'a-z0-9'); // => false
 * ```
 */
export function containsOnly(text: string, set: string): boolean {
  const has = parseSet(set, (scanner) => scanner.next());
  return toCodes(text).every((code) => has(code));
}

/**
 * Tells whether a text is one or more ASCII letters.
 *
 * @shell str_is_alpha
 * @example
 * ```ts
 * isAlpha('Debian'); // => true
 * isAlpha('café'); // => false
 * ```
 */
export function isAlpha(text: string): boolean {
  return /^[a-z]+$/i.test(text);
}

/**
 * Tells whether a text is one or more ASCII letters and digits.
 *
 * @shell str_is_alnum
 * @example
 * ```ts
 * isAlnum('eth0'); // => true
 * isAlnum('br_0'); // => false
 * ```
 */
export function isAlnum(text: string): boolean {
  return /^[a-z\d]+$/i.test(text);
}

/**
 * Tells whether a text is one or more of the digits `0` to `9`.
 *
 * @shell str_is_digits
 * @example
 * ```ts
 * isDigits('0644'); // => true
 * isDigits('-1'); // => false
 * ```
 */
export function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}

/**
 * Tells whether a text is a decimal integer of any length: digits, with or without a `-` in front.
 *
 * @shell str_is_int
 * @example
 * ```ts
 * isInt('-7'); // => true
 * isInt('+7'); // => false
 * ```
 */
export function isInt(text: string): boolean {
  return /^-?\d+$/.test(text);
}

/**
 * Tells whether a text is one or more hexadecimal digits, with or without `0x` in front.
 *
 * @shell str_is_hex
 * @example
 * ```ts
 * isHex('0xDEADbeef'); // => true
 * isHex('#fff'); // => false
 * ```
 */
export function isHex(text: string): boolean {
  return /^(?:0x)?[\da-f]+$/i.test(text);
}

/**
 * Tells whether a text is padded base64, in the standard or the URL-safe alphabet. The empty text is not, nor is one
 * with whitespace.
 *
 * @shell str_is_base64
 * @example
 * ```ts
 * isBase64('YQ=='); // => true
 * isBase64('YQ'); // => false
 * ```
 */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[\w+/-]+={0,2}$/.test(text);
}

/**
 * Tells whether a text has no lower-case letter, in any script.
 *
 * @shell str_is_upper
 * @example
 * ```ts
 * isUpper('HTTP/2'); // => true
 * isUpper('CAFé'); // => false
 * ```
 */
export function isUpper(text: string): boolean {
  return !/\p{Ll}/u.test(text);
}

/**
 * Tells whether a text has no upper-case letter, in any script.
 *
 * @shell str_is_lower
 * @example
 * ```ts
 * isLower('web-01'); // => true
 * isLower('cafÉ'); // => false
 * ```
 */
export function isLower(text: string): boolean {
  return !/\p{Lu}/u.test(text);
}

/**
 * Tells whether a text has the form of an everyday email address: ASCII, unquoted, and at a domain of two labels or
 * more. Nothing is looked up.
 *
 * @shell str_is_email
 * @example
 * ```ts
 * isEmail('on.call+db@example.com'); // => true
 * isEmail('root@localhost'); // => false
 * ```
 */
export function isEmail(text: string): boolean {
  const [, local = '', domain = ''] = /^([\w.!#$%&'*+/=?^`{|}~-]+)@([a-z\d.-]+)$/i.exec(text) ?? [];
  const lastDot = domain.lastIndexOf('.');
  // Looking for what must not be there takes one pass, where nested repeats would backtrack.
  return (
    lastDot > 0 &&
    /^[a-z]./i.test(domain.slice(lastDot + 1)) &&
    !`.${local}.`.includes('..') &&
    !/\.[.-]|-\./.test(`.${domain}.`)
  );
}
