import { Refusal } from '../document.ts';
import type { Path } from '../key.ts';
import { Numeral } from '../numeral.ts';
import type { Table, Value } from '../value.ts';

/** A value on one line, as TOML 1.0 has it. */
export function inlineToml(value: Value): string {
  if (value === null) throw new Refusal('TOML has no null; remove the key');
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
  if (value instanceof Numeral) return numberOf(value);
  if (Array.isArray(value)) return `[${value.map(inlineToml).join(', ')}]`;
  if (!(value instanceof Map)) return String(value);
  return value.size === 0 ? '{}' : `{ ${Array.from(value, ([name, field]) => pairOf([name], field)).join(', ')} }`;
}

export function pairOf(path: Path, value: Value, separator = ' = '): string {
  return keyOf(path) + separator + inlineToml(value);
}

/** Whether a value is best written under headers of its own. */
export function wantsHeader(value: Value): boolean {
  return (
    value instanceof Map || (Array.isArray(value) && value.length > 0 && value.every((item) => item instanceof Map))
  );
}

/** A table or an array of tables under its headers, with a blank line between them. */
export function sectionsOf(path: Path, value: Value): string {
  if (Array.isArray(value)) return value.map((item, index) => sectionsOf([...path, index], item)).join('\n\n');
  const fields = [...(value as Table)];
  const pairs = fields.flatMap(([name, field]) => (wantsHeader(field) ? [] : [pairOf([name], field)]));
  const inner = fields.flatMap(([name, field]) => (wantsHeader(field) ? [sectionsOf([...path, name], field)] : []));
  const isItem = typeof path.at(-1) === 'number';
  const own = [isItem ? `[[${keyOf(path)}]]` : `[${keyOf(path)}]`, ...pairs].join('\n');
  return (isItem || pairs.length > 0 || inner.length === 0 ? [own, ...inner] : inner).join('\n\n');
}

/** A header names no index: it means the last item of each array. */
function keyOf(path: Path): string {
  const names = path.filter((part) => typeof part === 'string');
  return names.map((name) => (/^[\w-]+$/.test(name) ? name : inlineToml(name))).join('.');
}

function numberOf(numeral: Numeral): string {
  const { text, isInteger } = numeral;
  if (isInteger && BigInt.asIntN(64, BigInt(text)) !== BigInt(text)) {
    throw new Refusal(`an integer in TOML must fit in 64 bits, got ${text}`);
  }
  return text.replace('Infinity', 'inf').replace('NaN', 'nan');
}
