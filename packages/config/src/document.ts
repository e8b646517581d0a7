import type { Key, Path } from './key.ts';
import { difference, isCollection, kindOf, type Table, type Value, valueAt } from './value.ts';

/** A file that has been parsed. An edit leaves it as it is, and gives the new text. */
export interface Document {
  /** `undefined` if the file is empty. */
  root: Value | undefined;
  /** Where a key is or would go, as the file spells it. By default a key is a dotted path. */
  locate?(key: Key): Path;
  /** What a value is read back as, in a format that has fewer types. */
  stored?(value: Value, path: Path): Value;
  /** Whether another program may take what is written there for another value, so that setting it is a change. */
  isAmbiguous?(path: Path): boolean;
  /** What the whole is read back as, where a removal at that path can change its shape. */
  reshaped?(expected: Value | undefined, path: Path, actual: Value | undefined): Value | undefined;
  /** The parent must be there. */
  set(path: Path, value: Value): string;
  /** The value must be there. */
  remove(path: Path): string;
}

/** Why an edit cannot be made. Whoever asked for it adds which file and key it was. */
export class Refusal extends Error {}

/** A value in a format that has only text. */
export function asText(value: Value): string {
  if (value !== null && !isCollection(value)) return String(value);
  throw new Refusal(`the value must be a string, a number or a boolean, got ${kindOf(value)}`);
}

/** Replaces a table that is no one piece of the text, so that the keys that it keeps stay as they are. */
export function setEachKey(text: string, parse: (text: string) => Document, path: Path, table: Table): string {
  const old = valueAt(parse(text).root, path) as Table | undefined;
  let edited = text;
  for (const [name, value] of table) {
    if (difference(old?.get(name), value)) edited = parse(edited).set([...path, name], value);
  }
  for (const name of old?.keys() ?? []) if (!table.has(name)) edited = parse(edited).remove([...path, name]);
  return edited;
}
