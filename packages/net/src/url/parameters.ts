/** What {@link urlBuildQuery} takes: a record, or pairs where a key repeats. */
export type QueryParameters =
  | Readonly<Record<string, string | number | boolean | undefined>>
  | Iterable<readonly [string, string | number | boolean]>;

/**
 * Writes each UTF-8 byte as `%XX`, but for the letters, digits and `-_.~` of ASCII.
 *
 * @throws RangeError if the text has a lone surrogate.
 * @shell url_encode
 * @example
 * ```ts
 * urlEncode("it's 20°"); // => 'it%27s%2020%C2%B0'
 * ```
 */
export function urlEncode(text: string): string {
  if (!text.isWellFormed()) {
    throw new RangeError(`Cannot percent-encode: the text must have no lone surrogate, got ${JSON.stringify(text)}`);
  }
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/**
 * Turns `+` into a space and each `%XX` into its byte, once. Any other `%` stays, and bytes that are not UTF-8 become
 * U+FFFD.
 *
 * @shell url_decode
 * @example
 * ```ts
 * urlDecode('caf%C3%A9+100%'); // => 'café 100%'
 * ```
 */
export function urlDecode(text: string): string {
  // Node's lenient decoders garble the characters outside ASCII in a text that also has a bad escape.
  return text
    .toWellFormed()
    .replaceAll('+', ' ')
    .replace(/(?:%[\da-f][\da-f])+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/**
 * Splits a query string into decoded pairs, in order and with repeats. A key without `=` has an empty value.
 *
 * @shell url_parse_query
 * @example
 * ```ts
 * urlParseQuery('?tag=a+b&tag=c&debug'); // => [['tag', 'a b'], ['tag', 'c'], ['debug', '']]
 * ```
 */
export function urlParseQuery(query: string): [key: string, value: string][] {
  return (query.replace(/^\?/, '').match(/[^&]+/g) ?? []).map((part) => {
    const [key = '', value = ''] = part.split(/=(.*)/s, 2);
    return [urlDecode(key), urlDecode(value)];
  });
}

/**
 * Gives the first value of a key in a query string, decoded.
 *
 * @shell url_get_param
 * @example
 * ```ts
 * urlParam('?id=7&q=a+b', 'q'); // => 'a b'
 * urlParam('?id=7&q=a+b', 'page'); // => undefined
 * ```
 */
export function urlParam(query: string, key: string): string | undefined {
  return urlParseQuery(query).find(([name]) => name === key)?.[1];
}

/**
 * Makes a query string, with no `?`, encoding as {@link urlEncode} does. A value that is `undefined` is left out.
 *
 * @throws RangeError if a key or a value has a lone surrogate.
 * @shell url_build_query
 * @example
 * ```ts
 * urlBuildQuery({ q: 'a b&c', page: 2, sort: undefined }); // => 'q=a%20b%26c&page=2'
 * ```
 */
export function urlBuildQuery(params: QueryParameters): string {
  return (Symbol.iterator in params ? [...params] : Object.entries(params))
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${urlEncode(key)}=${urlEncode(String(value))}`)
    .join('&');
}
