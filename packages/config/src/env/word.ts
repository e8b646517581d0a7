import { fromBytes, toBytes } from '@shellac/path';
import { malformed, type Source } from '../source.ts';

/** The value of an assignment. */
export interface Words {
  /** Without its quotes and escapes. `$NAME`, `$(…)` and backticks are as they are written. */
  value: string;
  /** Whether a shell would give the same: it would expand or run nothing. */
  isLiteral: boolean;
  end: number;
}

/** The end of a value: that of the line, a comment, a `;` between commands, or another assignment. */
const END = /^(?:[ \t]*(?:\r*\n|\r*$|;(?:\s|$))|[ \t]+(?:#|[A-Za-z_]\w*=))/;

const ESCAPES = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|u([\da-fA-F]{1,4})|U(000[\da-fA-F]{5})|([abeEfnrtv\\'"?]))/g;
const LETTERS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Reads a value as bash does. Where bash would stop at a blank or an operator, it goes on, as dotenv and systemd do. */
export function readWords(source: Source, start: number): Words {
  const { text } = source;
  let [value, isLiteral, at] = ['', true, start];
  let opening: number | undefined;
  const take = (pattern: RegExp): string => {
    const found = pattern.exec(text.slice(at))?.[0];
    if (found === undefined) throw malformed(source, opening ?? at, 'a quote or a bracket must be closed');
    at += found.length;
    return found.replaceAll('\r\n', '\n');
  };
  while (opening !== undefined || !END.test(text.slice(at))) {
    const next = text.slice(at, at + 2);
    if (next[0] === '"') {
      opening = opening === undefined ? at : undefined;
      at++;
    } else if (next[0] === '\\') {
      const escaped = take(/^\\(?:\r?\n|[\s\S]|$)/);
      if (escaped !== '\\\n') value += opening === undefined || /[$`"\\]$/.test(escaped) ? escaped.slice(-1) : escaped;
    } else if (opening === undefined && next[0] === "'") {
      value += take(/^'[^']*'/).slice(1, -1);
    } else if (opening === undefined && next === "$'") {
      value += unescaped(take(/^\$'[^'\\]*(?:\\[\s\S][^'\\]*)*'/).slice(2, -1));
    } else if (next[0] === '`' || next === '$(' || next === '${') {
      value += take(next[0] === '`' ? /^`[^`]*`/ : next === '$(' ? /^\$\((?:[^()]|\([^()]*\))*\)/ : /^\$\{[^}]*\}/);
      isLiteral = false;
    } else {
      const run = take(opening === undefined ? /^(?:[ \t]+|[\s\S][^\s"'\\`$;]*)/ : /^[\s\S][^"\\`$]*/);
      if ((opening === undefined ? /[\s$;&|<>()]|(?:^|:)~/ : /\$/).test(run)) isLiteral = false;
      value += run;
    }
  }
  return { value, isLiteral, end: at };
}

/**
 * Quotes a value so that a shell reads it back as it is, in the way that most other readers know too.
 *
 * @param quote - That of the value which it replaces, to be kept if it can.
 */
export function shellWord(value: string, quote?: string): string {
  // A CR would pass for a part of a line ending.
  if (value.includes('\r'))
    return `$'${value.replace(/['\\]/g, '\\$&').replaceAll('\r', '\\r').replaceAll('\n', '\\n')}'`;
  if (quote !== '"' && quote !== "'" && /^[\w@%+=:,./-]*$/.test(value)) return value;
  const isDouble = value.includes("'") || (quote === '"' && !/[$`"\\]/.test(value));
  return isDouble ? `"${value.replace(/[$`"\\]/g, '\\$&')}"` : `'${value}'`;
}

/** The content of `$'…'`, in which a number stands for a byte. */
function unescaped(body: string): string {
  const bytesOf = (text: string) => toBytes(text).toString('latin1');
  const bytes = bytesOf(body).replace(ESCAPES, (_, hex, octal, short, long, letter) => {
    if (letter) return LETTERS[letter] ?? letter;
    if (hex || octal) return String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
    return bytesOf(String.fromCodePoint(Number.parseInt(short ?? long, 16)));
  });
  return fromBytes(Buffer.from(bytes, 'latin1'));
}
