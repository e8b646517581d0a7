import { type Document, Refusal } from './document.ts';
import { type Format, parse } from './format.ts';
import { type Key, type Path, spell, startsWith } from './key.ts';
import { locate } from './lookup.ts';
import type { Source } from './source.ts';
import { difference, isCollection, kindOf, stringsIn, type Value, valueAt, withValue } from './value.ts';

/**
 * The text with a key set, or with `undefined` removed; or nothing, if it is so already. The text is read back, and
 * refused unless that value and no other has changed.
 */
export function revise(source: Source, format: Format, key: Key, value: Value | undefined): string | undefined {
  const document = parse(source, format);
  const path = locate(document, key);
  try {
    if (path.length === 0) throw new Refusal('the key must name a part of the file');
    const old = valueAt(document.root, path);
    const wanted = value === undefined ? undefined : (document.stored?.(value, path) ?? value);
    if (!difference(old, wanted) && !(typeof old === 'string' && document.isAmbiguous?.(path))) return undefined;
    if (![...path.map(String), ...stringsIn(wanted)].every((text) => text.isWellFormed())) {
      throw new Refusal('the key and the value must be valid Unicode');
    }
    const [at, whole] = wanted === undefined ? [path] : withParents(document.root, path, wanted);
    const text = whole === undefined ? document.remove(at) : document.set(at, whole);
    const actual = reread({ ...source, text }, format).root;
    let expected = withValue(document.root, at, whole);
    if (whole === undefined && document.reshaped) expected = document.reshaped(expected, at, actual);
    checkOutcome(actual, expected, at);
    return text === source.text ? undefined : text;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const action = value === undefined ? `remove ${spell(path)} from` : `set ${spell(path)} in`;
    throw new RangeError(`Cannot ${action} ${JSON.stringify(source.path)}: ${error.message}`);
  }
}

/** Wraps a value in the parents that it lacks, and gives the path of the outermost. A parent that is `null` is lacking. */
function withParents(root: Value | undefined, path: Path, value: Value): [Path, Value] {
  const part = path.at(-1);
  if (part === undefined) return [path, value];
  const above = path.slice(0, -1);
  const parent = valueAt(root, above) ?? undefined;
  const name = above.length > 0 ? spell(above) : 'the file';
  if (parent !== undefined && (!isCollection(parent) || (Array.isArray(parent) && typeof part === 'string'))) {
    throw new Refusal(
      `${name} must hold ${typeof part === 'string' ? 'an object' : 'an array'}, got ${kindOf(parent)}`,
    );
  }
  const length = Array.isArray(parent) ? parent.length : 0;
  if (typeof part === 'number' && (part < 0 || part > length)) {
    throw new Refusal(`an index of ${name} must be from 0 to ${length}, which adds an item, got ${part}`);
  }
  if (parent !== undefined) return [path, value];
  return withParents(root, above, typeof part === 'number' ? [value] : new Map([[part, value]]));
}

function reread(source: Source, format: Format): Document {
  if (/\0|\r(?![\r\n]|$)/.test(source.text)) throw new Refusal('this format has no way to write a NUL or a CR there');
  try {
    return parse(source, format);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    throw new Refusal(
      `the file must stay readable, but then: ${error.message.replace(/^Cannot read .*?, (?=line )/, '')}`,
    );
  }
}

function checkOutcome(actual: Value | undefined, expected: Value | undefined, path: Path): void {
  const other = difference(actual, expected);
  if (!other) return;
  throw new Refusal(
    startsWith(other, path) || startsWith(path, other)
      ? 'the result must be read back as it was meant, and in this file it would not be'
      : `nothing else may change, but ${spell(other)} would`,
  );
}
