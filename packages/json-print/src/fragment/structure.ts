/** Options of a fragment that may be followed by another. */
export interface Comma {
  /** Whether to end the fragment with a comma. */
  comma?: boolean | undefined;
}

/** Options of {@link appendObj} and {@link appendArr}. */
export interface AppendOptions {
  /** Whether to begin by closing the container that is open, which is the default. */
  closePrevious?: boolean | undefined;
}

/**
 * Begins a document.
 *
 * @shell json_open
 * @example
 * ```ts
 * open() + str('host', 'web1') + close(); // => '{"host": "web1"}\n'
 * ```
 */
export function open(): string {
  return '{';
}

/**
 * Ends a document and its line, so that several make NDJSON.
 *
 * @shell json_close
 * @example
 * ```ts
 * open() + num('pid', 1) + close(); // => '{"pid": 1}\n'
 * ```
 */
export function close(): string {
  return '}\n';
}

/**
 * Separates two fragments.
 *
 * @shell json_comma
 * @example
 * ```ts
 * num('uid', 0) + comma() + num('gid', 0); // => '"uid": 0,"gid": 0'
 * ```
 */
export function comma(): string {
  return ',';
}

/**
 * Begins an object, as the value of `name` unless that is absent or empty.
 *
 * @shell json_open_obj
 * @example
 * ```ts
 * openObj('disk'); // => '"disk": {'
 * openObj(); // => '{'
 * ```
 */
export function openObj(name?: string): string {
  return opening('{', name);
}

/**
 * Ends an object.
 *
 * @shell json_close_obj
 * @example
 * ```ts
 * closeObj({ comma: true }); // => '},'
 * ```
 */
export function closeObj(options: Comma = {}): string {
  return withComma('}', options);
}

/**
 * Ends an object and begins the next.
 *
 * @shell json_append_obj
 * @example
 * ```ts
 * appendObj(); // => '},{'
 * appendObj('swap', { closePrevious: false }); // => ', "swap": {'
 * ```
 */
export function appendObj(name?: string, { closePrevious = true }: AppendOptions = {}): string {
  return (closePrevious ? '}' : '') + nextOpening('{', name);
}

/**
 * Begins an array, as the value of `name` unless that is absent or empty.
 *
 * @shell json_open_arr
 * @example
 * ```ts
 * openArr('mounts'); // => '"mounts": ['
 * openArr(); // => '['
 * ```
 */
export function openArr(name?: string): string {
  return opening('[', name);
}

/**
 * Ends an array.
 *
 * @shell json_close_arr
 * @example
 * ```ts
 * closeArr({ comma: true }); // => '],'
 * ```
 */
export function closeArr(options: Comma = {}): string {
  return withComma(']', options);
}

/**
 * Ends an array and begins the next.
 *
 * @shell json_append_arr
 * @example
 * ```ts
 * appendArr('groups'); // => '], "groups": ['
 * appendArr('', { closePrevious: false }); // => ',['
 * ```
 */
export function appendArr(name?: string, { closePrevious = true }: AppendOptions = {}): string {
  return (closePrevious ? ']' : '') + nextOpening('[', name);
}

export function withComma(fragment: string, options: Comma): string {
  return options.comma ? `${fragment},` : fragment;
}

export function member(name: string, json: string): string {
  return `${JSON.stringify(name)}: ${json}`;
}

function opening(bracket: string, name: string | undefined): string {
  return name ? member(name, bracket) : bracket;
}

function nextOpening(bracket: string, name: string | undefined): string {
  return name ? `, ${member(name, bracket)}` : `,${bracket}`;
}
