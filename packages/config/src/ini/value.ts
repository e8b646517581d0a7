import type { Dialect } from '@shellac/fs/internal';

/** How a dialect writes what follows the `=`. */
interface Rules {
  /** Matches a value, up to any comment. */
  extent: RegExp;
  unquoted(written: string): string;
  /** Matches a value that needs quotes. */
  special: RegExp;
  quoted(value: string): string;
}

const LETTERS: Readonly<Record<string, string>> = { b: '\b', n: '\n', r: '\r', s: ' ', t: '\t' };

/** The dialects that have no quotes and no comments after a value are not here. */
const RULES: Partial<Record<Dialect, Rules>> = {
  git: {
    extent: /^(?:"(?:[^"\\]|\\.)*"|\\.|[^;#])*/s,
    unquoted: (written) => written.replace(/\\(.)|"/gs, (_, letter = '') => LETTERS[letter] ?? letter),
    special: /^\s|[;#"\\\t\n]|\s$/,
    quoted: (value) => `"${escaped(value)}"`,
  },
  mysql: {
    extent: /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^#])*/s,
    unquoted: (written) =>
      written.replace(/^(["'])(.*)\1$/s, '$2').replace(/\\([bnrst"'\\])/g, (_, letter) => LETTERS[letter] ?? letter),
    special: /^\s|[#"'\\\n]|\s$/,
    quoted: (value) => `"${escaped(value)}"`,
  },
  php: {
    extent: /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^;])*/s,
    unquoted: (written) =>
      /^'([^']*)'$/.exec(written)?.[1] ??
      /^"((?:[^"\\]|\\.)*)"$/s.exec(written)?.[1]?.replace(/\\(["\\$])/g, '$1') ??
      written,
    // An expression such as `E_ALL & ~E_NOTICE` is meant as one.
    special: /^\s|[;="'$]|\s$|^(?![\s(~!]*E_).*[|&~!()^]/,
    quoted: (value) => `"${value.replace(/["\\$]/g, '\\$&')}"`,
  },
  plain: {
    extent: /^(?:"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))|^.*?(?=\s[;#]|$)/s,
    unquoted: (written) => written.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2'),
    special: /^\s|^[;#]|\s[;#]|[\s\\]$|^(?:"[^"]*"|'[^']*')\s*(?:[;#]|$)/,
    quoted: (value) => (value.includes('"') ? `'${value}'` : `"${value}"`),
  },
};

/** What follows the `=`, without any comment and the blanks before that. */
export function withoutComment(rest: string, dialect: Dialect): string {
  // Quotes and comments are a matter of one line, and `#fff` is a colour.
  if (dialect === 'plain' && rest.includes('\n')) return rest;
  if (dialect === 'plain' && /^(?:;|#\s)/.test(rest)) return '';
  return (RULES[dialect]?.extent.exec(rest)?.[0] ?? rest).trimEnd();
}

export function readIniValue(rest: string, dialect: Dialect): string {
  const written = withoutComment(rest, dialect);
  return RULES[dialect]?.unquoted(written) ?? written;
}

/**
 * @param margin - That of the key. Further lines are indented beyond it.
 * @param wasQuoted - Whether the value that it replaces had quotes, which are then kept.
 */
export function iniValue(value: string, dialect: Dialect, margin: string, wasQuoted = false): string {
  if (value.includes('\n') && (dialect === 'plain' || dialect === 'configparser')) {
    return value.replace(/\n(?!\n)/g, `\n${margin}    `);
  }
  const rules = RULES[dialect];
  return rules && (wasQuoted || rules.special.test(value)) ? rules.quoted(value) : value;
}

function escaped(value: string): string {
  return value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}
