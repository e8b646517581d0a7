import { type Path, spell } from './key.ts';
import { MAX_DEPTH, TOO_DEEP } from './limits.ts';
import { Numeral } from './numeral.ts';

/** What a file holds. Unlike plain data it keeps the digits of numbers and the order of keys, and any name is safe. */
export type Value = Scalar | Value[] | Table;
export type Scalar = string | boolean | null | Numeral;
export type Table = Map<string, Value>;

export function isCollection(value: Value | undefined): value is Value[] | Table {
  return Array.isArray(value) || value instanceof Map;
}

export function entriesOf(value: Value | undefined): [part: string | number, value: Value][] {
  return isCollection(value) ? [...value.entries()] : [];
}

export function childOf(value: Value | undefined, part: string | number): Value | undefined {
  if (value instanceof Map) return value.get(String(part));
  return Array.isArray(value) && typeof part === 'number' ? value[part] : undefined;
}

export function valueAt(root: Value | undefined, path: Path): Value | undefined {
  return path.reduce(childOf, root);
}

/** Makes each part of a path a name or an index from the start, to suit what is there. */
export function fit(root: Value | undefined, path: Path): Path {
  let parent = root;
  return path.map((given) => {
    let part = parent instanceof Map ? String(given) : given;
    if (Array.isArray(parent) && /^-?\d+$/.test(String(part))) {
      part = Number(part);
      if (part < 0 && -part <= parent.length) part += parent.length;
    }
    parent = childOf(parent, part);
    return part;
  });
}

/** A copy that has `value` at a path whose parent is there, or with `undefined` has nothing there. */
export function withValue(root: Value | undefined, [part, ...rest]: Path, value: Value | undefined): Value | undefined {
  if (part === undefined) return value;
  const child = withValue(childOf(root, part), rest, value);
  if (Array.isArray(root)) return root.toSpliced(Number(part), 1, ...(child === undefined ? [] : [child]));
  const table = new Map(root as Table | undefined);
  if (child === undefined) table.delete(String(part));
  else table.set(String(part), child);
  return table;
}

/** The path of the first place where two values differ. The order of keys does not count. */
export function difference(a: Value | undefined, b: Value | undefined): Path | undefined {
  if (a instanceof Numeral && b instanceof Numeral) return a.equals(b) ? undefined : [];
  if (!isCollection(a) || !isCollection(b) || Array.isArray(a) !== Array.isArray(b)) return a === b ? undefined : [];
  for (const part of new Set([...a.keys(), ...b.keys()])) {
    const rest = difference(childOf(a, part), childOf(b, part));
    if (rest) return [part, ...rest];
  }
  return undefined;
}

export function toPlain(value: Value | undefined, number = (numeral: Numeral): unknown => numeral.value): unknown {
  if (value instanceof Numeral) return number(value);
  if (Array.isArray(value)) return value.map((item) => toPlain(item, number));
  if (!(value instanceof Map)) return value;
  return Object.fromEntries(Array.from(value, ([name, field]) => [name, toPlain(field, number)]));
}

/** As in JSON, a field that is `undefined` is left out. */
export function fromPlain(data: unknown, path: Path = []): Value {
  if (path.length > MAX_DEPTH) throw new RangeError(`Cannot set a value: ${TOO_DEEP}, and not hold themselves`);
  if (typeof data === 'string' || typeof data === 'boolean' || data === null) return data;
  if (typeof data === 'number' || typeof data === 'bigint') return Numeral.of(data);
  if (Array.isArray(data)) return Array.from(data, (item, index) => fromPlain(item, [...path, index]));
  const kind = Object.prototype.toString.call(data).slice('[object '.length, -1);
  if (kind !== 'Object') {
    throw new TypeError(
      `Cannot set a value: it must be a string, a number, a boolean, null, an array or a plain object, got ${kind}${path.length > 0 ? ` at ${spell(path)}` : ''}`,
    );
  }
  const fields = Object.entries(data as object).filter(([, field]) => field !== undefined);
  return new Map(fields.map(([name, field]) => [name, fromPlain(field, [...path, name])]));
}

export function kindOf(value: Value | undefined): string {
  if (isCollection(value)) return Array.isArray(value) ? 'an array' : 'an object';
  return value === null ? 'null' : `a ${value instanceof Numeral ? 'number' : typeof value}`;
}

/** Every name and string within a value. */
export function stringsIn(value: Value | undefined): string[] {
  if (typeof value === 'string') return [value];
  return entriesOf(value).flatMap(([part, item]) => [String(part), ...stringsIn(item)]);
}
