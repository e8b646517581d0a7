import { booleanJson, elementJson, guessedJson, numberJson, type Scalar, stringJson } from './scalar.ts';
import { type Comma, member, withComma } from './structure.ts';
import { sanitise } from './value.ts';

/**
 * Gives a pair whose value is a string, or `null` if it is empty or is the word `null`. Here and in every pair, the key
 * is first cleaned by {@link sanitise}.
 *
 * @shell json_str
 * @example
 * ```ts
 * str('Model:', '27" monitor'); // => '"Model": "27\\" monitor"'
 * str('serial', '', { comma: true }); // => '"serial": null,'
 * ```
 */
export function str(key: string, value: Scalar, options: Comma = {}): string {
  return pair(key, stringJson(value), options);
}

/**
 * Gives the pair of {@link str} after a comma, to follow another.
 *
 * @shell json_append_str
 * @example
 * ```ts
 * appendStr('shell', '/bin/sh'); // => ', "shell": "/bin/sh"'
 * ```
 */
export function appendStr(key: string, value: Scalar): string {
  return `, ${str(key, value)}`;
}

/**
 * Gives a pair whose value is a number, or `null` if it is empty. An integer keeps every digit, a fraction is rounded
 * to two decimals with ties to even, and a number with an exponent is copied. Text may have blanks and quotes round it.
 *
 * @throws TypeError if the value is not a number.
 * @shell json_num
 * @example
 * ```ts
 * num('uid', '0033'); // => '"uid": 33'
 * num('load', 2.675); // => '"load": 2.68'
 * num('size', '12 kB'); // throws TypeError
 * ```
 */
export function num(key: string, value: Exclude<Scalar, boolean>, options: Comma = {}): string {
  return pair(key, numberJson(value) ?? refuse(key, value, 'a number'), options);
}

/**
 * Gives the pair of {@link num} after a comma, to follow another.
 *
 * @shell json_append_num
 * @example
 * ```ts
 * appendNum('inode', 2n ** 63n); // => ', "inode": 9223372036854775808'
 * ```
 */
export function appendNum(key: string, value: Exclude<Scalar, boolean>): string {
  return `, ${num(key, value)}`;
}

/**
 * Gives a pair whose value is a boolean, from `true`, `yes` or `on`, or `false`, `no` or `off`, in any case. Text may
 * have blanks and quotes round it.
 *
 * @throws TypeError for any other value.
 * @shell json_bool
 * @example
 * ```ts
 * bool('enabled', 'Yes'); // => '"enabled": true'
 * bool('enabled', '1'); // throws TypeError
 * ```
 */
export function bool(key: string, value: boolean | string, options: Comma = {}): string {
  return pair(key, booleanJson(value) ?? refuse(key, value, 'a recognised boolean'), options);
}

/**
 * Gives the pair of {@link bool} after a comma, to follow another.
 *
 * @shell json_append_bool
 * @example
 * ```ts
 * appendBool('swap', 'off'); // => ', "swap": false'
 * ```
 */
export function appendBool(key: string, value: boolean | string): string {
  return `, ${bool(key, value)}`;
}

/**
 * Gives the pair of {@link num}, {@link bool} or {@link str}, as {@link typeOf} judges the value once the blanks and
 * quotes round it are gone.
 *
 * @shell json_auto
 * @example
 * ```ts
 * auto('mode', '"0644"'); // => '"mode": 644'
 * auto('country', 'no'); // => '"country": false'
 * auto('kernel', '6.1.0'); // => '"kernel": "6.1.0"'
 * ```
 */
export function auto(key: string, value: Scalar): string {
  return pair(key, guessedJson(value), {});
}

/**
 * Gives the pair of {@link auto} after a comma, to follow another.
 *
 * @shell json_append_auto
 * @example
 * ```ts
 * appendAuto('at', '12:30'); // => ', "at": "12:30"'
 * ```
 */
export function appendAuto(key: string, value: Scalar): string {
  return `, ${auto(key, value)}`;
}

/**
 * Gives a pair whose value is an array. Each item is typed by {@link typeOf} as it stands, and none is rounded.
 *
 * @shell json_val_arr
 * @example
 * ```ts
 * valArr('mixed', ['007', 3.14159, 'on', '']); // => '"mixed": [7,3.14159,true,""]'
 * ```
 */
export function valArr(key: string, values: Iterable<NonNullable<Scalar>>, options: Comma = {}): string {
  return pair(key, `[${Array.from(values, elementJson).join(',')}]`, options);
}

/**
 * Gives the pair of {@link valArr} after a comma, to follow another.
 *
 * @shell json_append_val_arr
 * @example
 * ```ts
 * appendValArr('ports', [80, 443]); // => ', "ports": [80,443]'
 * ```
 */
export function appendValArr(key: string, values: Iterable<NonNullable<Scalar>>, options: Comma = {}): string {
  return `, ${valArr(key, values, options)}`;
}

/**
 * Gives a time in whole seconds since 1970, as a pair to follow another.
 *
 * @throws RangeError if the date is invalid.
 * @shell json_timestamp
 * @example
 * ```ts
 * timestamp(new Date('2024-01-01T00:00:00Z')); // => ', "timestamp": {"utc_epoch": 1704067200}'
 * ```
 */
export function timestamp(now: Date = new Date()): string {
  return `, "timestamp": {${num('utc_epoch', Math.floor(now.getTime() / 1000))}}`;
}

function pair(key: string, json: string, options: Comma): string {
  return withComma(member(sanitise(key), json), options);
}

function refuse(key: string, value: Scalar, wanted: string): never {
  const got = JSON.stringify(String(value));
  throw new TypeError(`Cannot write ${JSON.stringify(sanitise(key))}: its value is not ${wanted}, got ${got}`);
}
