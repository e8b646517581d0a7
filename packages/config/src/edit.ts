import type { ChangeOptions } from '@shellac/core';
import type { DraftCheck } from '@shellac/fs';
import { editContent } from '@shellac/fs/internal';
import { exists } from '@shellac/path';
import { formatOf } from './format.ts';
import { type Key, pathOf, spell } from './key.ts';
import type { ReadOptions } from './lookup.ts';
import { revise } from './revision.ts';
import { bytesOf, sourceOf } from './source.ts';
import { fromPlain, type Value } from './value.ts';

/** Options of {@link set} and {@link remove}. */
export interface EditOptions extends ReadOptions, ChangeOptions {
  /** What the finished draft must pass, such as `['sshd', '-t', '-f']`. If it does not, the file stays as it was. */
  check?: DraftCheck | undefined;
}

/**
 * Sets one value of a configuration file, and gives whether that changed it. Comments, order, indentation, the encoding
 * and line endings stay. Missing parents are made, and so is a missing file. In the formats that have only text, a
 * number or a boolean becomes that.
 *
 * @param value - A string, a number, a `bigint`, a boolean, `null`, or an array or a plain object of those.
 * @throws SyntaxError, which names the line, if the file is malformed.
 * @throws RangeError if the file cannot hold the value there, or if another value would change with it.
 *
 * @shell config_set
 * @example
 * ```ts
 * set('Cargo.toml', 'package.version', '1.1.0'); // => true
 * set('Cargo.toml', 'package.version', '1.1.0'); // => false
 * ```
 */
export function set(file: string, key: Key, value: unknown, options: EditOptions = {}): boolean {
  return edit(file, key, fromPlain(value), options);
}

/**
 * Removes a key from a configuration file, as {@link set} sets one, and gives whether it was there. A key that is
 * repeated goes every time, and the later items of an array move up.
 *
 * @shell config_delete
 * @example
 * ```ts
 * set('.env', 'DEBUG', 1);
 * remove('.env', 'DEBUG'); // => true
 * remove('.env', 'DEBUG'); // => false
 * ```
 */
export function remove(file: string, key: Key, options: EditOptions = {}): boolean {
  return edit(file, key, undefined, options);
}

/** Sets a value or, with `undefined`, removes it. */
export function edit(file: string, key: Key, value: Value | undefined, options: EditOptions): boolean {
  const format = formatOf(file, options.format);
  const revised = () => {
    const source = exists(file) ? sourceOf(file) : sourceOf(file, []);
    const text = revise(source, format, key, value);
    return text === undefined ? undefined : bytesOf({ ...source, text });
  };
  const name = typeof key === 'string' ? key : spell(pathOf(key));
  const action = value === undefined ? `remove ${name} from ${file}` : `set ${name} in ${file}`;
  return editContent(action, file, revised, options);
}
