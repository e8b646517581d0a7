import { Numeral } from '../numeral.ts';
import { entriesOf, isCollection, type Scalar, type Value } from '../value.ts';

/** How a file is indented. */
export interface Indents {
  /** Of a mapping under its key. */
  mapping: number;
  /** Of a sequence under its key, which may be 0. */
  sequence: number;
}

const WORD = /^(?:y|n|yes|no|on|off|true|false|null|~|=|<<)$/i;
const NUMBER = /^[-+]?(?:\.inf|\.nan|0[box][\da-f_]+|[\d_:]*(?:\.[\d_]*)?(?:e[-+]?\d+)?)$/i;
const DATE = /^\d{4}-\d\d?-\d\d?(?:$|[t\s])/i;

/** What must be escaped. YAML 1.1 ends a line at some of these. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** Whether a reader of YAML 1.1 or 1.2 may take text without quotes for something else, as it does `no` or `1:30`. */
export function looksTyped(text: string): boolean {
  return WORD.test(text) || NUMBER.test(text) || DATE.test(text);
}

/**
 * @param quote - That of the string which it replaces, to be kept if it can.
 */
export function scalarYaml(value: Scalar, inFlow = false, quote = ''): string {
  if (value instanceof Numeral) {
    // YAML 1.1 wants a point and a sign with an exponent.
    const text = value.text.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, 'e+');
    return text.replace('Infinity', '.inf').replace('NaN', '.nan');
  }
  if (typeof value !== 'string') return String(value);
  if (!UNPRINTABLE.test(value)) {
    if (quote === "'") return `'${value.replaceAll("'", "''")}'`;
    const isSyntax =
      /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.\.\.|:\s|\s#|[:\s]$/.test(value) || (inFlow && /[,[\]{}?]/.test(value));
    if (quote !== '"' && !isSyntax && !looksTyped(value)) return value;
  }
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(new RegExp(UNPRINTABLE, 'gu'), escaped);
}

export function flowYaml(value: Value): string {
  if (!isCollection(value)) return scalarYaml(value, true);
  const items = entriesOf(value).map(([part, item]) => flowEntry(part, item));
  return Array.isArray(value) ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}

export function flowEntry(part: string | number, value: Value): string {
  return (typeof part === 'string' ? `${scalarYaml(part, true)}: ` : '') + flowYaml(value);
}

/** The entries of a collection, with the first where the line has got to and the rest at `column`. */
export function blockYaml(entries: readonly [string | number, Value][], column: number, indents: Indents): string {
  const lines = entries.map(([part, value]) => {
    const label = typeof part === 'string' ? `${scalarYaml(part)}:` : '-';
    const inner = entriesOf(value);
    if (inner.length === 0) return `${label} ${isCollection(value) ? flowYaml(value) : scalarYaml(value)}`;
    if (label === '-') return `- ${blockYaml(inner, column + 2, indents)}`;
    return label + nestedYaml(value, column, indents);
  });
  return lines.join(`\n${' '.repeat(column)}`);
}

/** A collection on the lines below a key that is at `column`. */
export function nestedYaml(value: Value, column: number, indents: Indents): string {
  const inner = column + (Array.isArray(value) ? indents.sequence : indents.mapping);
  return `\n${' '.repeat(inner)}${blockYaml(entriesOf(value), inner, indents)}`;
}

/** The header and the lines of a literal block, if one can hold the text without further indicators. */
export function literalYaml(text: string, column: number): [header: string, lines: string] | undefined {
  const lines = text.replace(/\n$/, '').split('\n');
  const isOdd = (line: string) => UNPRINTABLE.test(line.replaceAll('\t', '')) || /^\s+$/.test(line);
  if (!/^\S/.test(text) || lines.at(-1) === '' || lines.some(isOdd)) return undefined;
  return [text.endsWith('\n') ? '|' : '|-', lines.map((line) => `\n${line && ' '.repeat(column) + line}`).join('')];
}
