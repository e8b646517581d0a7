import { unreadable } from '@shellac/fs/internal';
import type { Document } from './document.ts';
import { type Format, formatOf, parse } from './format.ts';
import { type Key, type Path, pathOf } from './key.ts';
import { type Source, sourceOf } from './source.ts';
import { fit, stringsIn, toPlain, type Value, valueAt } from './value.ts';

/** Options of {@link get} and {@link read}. */
export interface ReadOptions {
  /** By default the file's name tells it, and a name that does not is an error. */
  format?: Format | undefined;
}

/**
 * Reads one value of a configuration file. A key that is absent has none, and an integer past 2^53 is a `bigint`.
 *
 * @throws SyntaxError, which names the line, if the file is malformed.
 * @throws Node's error, with its `code`, if the file cannot be read.
 *
 * @shell config_get
 * @example
 * ```ts
 * set('compose.yaml', 'services.web.ports', [80, 443]);
 * get('compose.yaml', 'services.web.ports[1]'); // => 443
 * get('compose.yaml', ['services', 'db']); // => undefined
 * ```
 */
export function get(file: string, key: Key, options: ReadOptions = {}): unknown {
  const format = formatOf(file, options.format);
  return toPlain(lookUp(sourceOf(file), format, key));
}

/**
 * Reads all of a configuration file, as {@link get} reads a part.
 *
 * @example
 * ```ts
 * set('app.ini', 'db.port', 5432);
 * read('app.ini'); // => { db: { port: '5432' } }
 * ```
 */
export function read(file: string, options: ReadOptions = {}): unknown {
  return get(file, [], options);
}

/** Only the value that is returned must be valid in the file's encoding. */
export function lookUp(source: Source, format: Format, key: Key): Value | undefined {
  const document = parse(source, format);
  const value = valueAt(document.root, locate(document, key));
  if (!source.text.isWellFormed()) {
    // A name that was not found may yet be there, in a code page that is not known.
    const isInDoubt = value === undefined && /\P{ASCII}/u.test(String(key));
    if (isInDoubt || !stringsIn(value).every((text) => text.isWellFormed())) {
      const encoding = source.encoding === 'utf8' ? 'UTF-8' : 'UTF-16';
      throw unreadable(source.path, `it must be valid ${encoding}; convert it, as with iconv`);
    }
  }
  return value;
}

export function locate(document: Document, key: Key): Path {
  return document.locate?.(key) ?? fit(document.root, pathOf(key));
}
