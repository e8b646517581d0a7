import {
  checkDecoded,
  checkEncodable,
  encode,
  lineEnding,
  type ReadOptions,
  readEditable,
  type TextFile,
} from './encoding.ts';
import { writeFile } from './write.ts';

/**
 * A key and its section. A string is split at its first dot, and with no dot is in the section `default`, to which the
 * keys above the first header also belong. A pair can name a section that has a dot.
 */
export type IniKey = string | readonly [section: string, key: string];

/** Options of {@link setIniVal}. */
export interface SetIniOptions {
  /** Becomes the line `;[KEY] COMMENT` just above the key, in place of one of that form. */
  comment?: string | undefined;
}

const DEFAULT_SECTION = 'default';

/**
 * Reads a value from an INI file: all that follows the first `=`, trimmed, with any quotes or `;` in it. Names are
 * case-sensitive, and of repeated keys the last counts. A missing file, section or key has no value.
 *
 * @throws RangeError if no INI file could hold the key.
 *
 * @shell fs_ini_val
 * @example
 * ```ts
 * writeFile('app.ini', '[db]\nhost = db.internal\n[example.com]\nroot = /srv\n');
 * iniVal('app.ini', 'db.host'); // => 'db.internal'
 * iniVal('app.ini', ['example.com', 'root']); // => '/srv'
 * iniVal('app.ini', 'db.port'); // => undefined
 * ```
 */
export function iniVal(path: string, key: IniKey, options: ReadOptions = {}): string | undefined {
  const [section, name] = namesOf(key);
  const file = readEditable(path, options.encoding);
  const lines = splitLines(file.text);
  const { found } = locate(lines, section, name);
  if (found === undefined) checkComparable(section + name, lines, file);
  const line = found === undefined ? undefined : lines[found];
  return line && checkDecoded(line.slice(line.indexOf('=') + 1).trim(), file, options);
}

/**
 * Sets a value in an INI file, as {@link writeFile} does, and leaves every other byte as it was. A key that is there
 * keeps its place and its spacing. A new key goes after the last of its section, and a new section at the end.
 *
 * @throws RangeError if no INI file could hold the key, or the value or the comment has a line break.
 *
 * @shell fs_ini_val
 * @example
 * ```ts
 * writeFile('app.ini', '[db]\nport = 5432\n');
 * setIniVal('app.ini', 'db.port', '6432');
 * setIniVal('app.ini', 'log.level', 'debug', { comment: 'until Friday' });
 * readLines('app.ini'); // => ['[db]', 'port = 6432', '', '[log]', ';[level] until Friday', 'level=debug']
 * ```
 */
export function setIniVal(path: string, key: IniKey, value: string, { comment }: SetIniOptions = {}): void {
  const [section, name] = namesOf(key);
  const additions = [section, name, value, comment ?? ''];
  additions.forEach(checkOneLine);
  const file = readEditable(path);
  for (const addition of additions) checkEncodable(addition, file);

  const lines = splitLines(file.text);
  const ending = lineEnding(file.text);
  const insert = (at: number, text: string): number => {
    if (lines[at - 1]?.endsWith('\n') === false) lines[at - 1] += ending;
    lines.splice(at, 0, text + ending);
    return at;
  };
  const rewrite = (at: number, kept: RegExp, text: string): void => {
    const line = lines[at] as string;
    lines[at] = (kept.exec(line)?.[0] ?? '') + text + (/\r?\n$/.exec(line)?.[0] ?? '');
  };

  let { found, last } = locate(lines, section, name);
  if (found === undefined) checkComparable(section + name, lines, file);
  if (last === undefined) {
    if (lines.at(-1)?.trim()) insert(lines.length, '');
    last = insert(lines.length, `[${section}]`);
  }
  if (found === undefined) found = insert(last + 1, `${name}=${value}`);
  else rewrite(found, /^[^=]*=[ \t]*/, value);
  if (comment) {
    const label = `;[${name}] `;
    if (lines[found - 1]?.trimStart().startsWith(label)) rewrite(found - 1, /^[ \t]*/, label + comment);
    else insert(found, label + comment);
  }
  writeFile(path, [file.mark, encode(lines.join(''), file.encoding)]);
}

/** Each line with its ending. */
function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The line of a key, and the last line of its section that is a key or, failing that, a header. */
function locate(lines: readonly string[], section: string, name: string) {
  let current = DEFAULT_SECTION;
  let found: number | undefined;
  let lastKey: number | undefined;
  let header: number | undefined;
  for (const [at, line] of lines.entries()) {
    const text = line.trimStart();
    if (text.startsWith('[') && text.includes(']')) {
      current = text.slice(1, text.indexOf(']'));
      if (current === section) header = at;
    } else if (current === section && text.includes('=') && !/^[;#]/.test(text)) {
      lastKey = at;
      if (text.slice(0, text.indexOf('=')).trimEnd() === name) found = at;
    }
  }
  return { found, last: lastKey ?? header };
}

function namesOf(key: IniKey): readonly [section: string, name: string] {
  if (typeof key === 'string') {
    const dot = key.indexOf('.');
    return namesOf(dot < 0 ? [DEFAULT_SECTION, key] : [key.slice(0, dot), key.slice(dot + 1)]);
  }
  const [section, name] = key;
  key.forEach(checkOneLine);
  if (section === '' || section.includes(']')) {
    throw new RangeError(`Cannot use an INI section: it must not be empty or hold ], got ${JSON.stringify(section)}`);
  }
  if (/^$|^[\s;#[]|=|\s$/.test(name)) {
    throw new RangeError(
      `Cannot use an INI key: it must not be empty, hold =, start with ; # or [, or have outer blanks, got ${JSON.stringify(name)}`,
    );
  }
  return key;
}

/** A name with letters beyond ASCII that was not found may yet be there, in a code page that is not known. */
function checkComparable(wanted: string, lines: readonly string[], file: TextFile): void {
  if (!/\P{ASCII}/u.test(wanted) || !wanted.isWellFormed()) return;
  for (const line of lines) checkDecoded(/^\s*(?:\[[^\]]*|[^\s;#=][^=]*=)/.exec(line)?.[0] ?? '', file, {});
}

function checkOneLine(text: string): void {
  if (/[\0\r\n]/.test(text)) {
    throw new RangeError(`Cannot use text in an INI file: it must be one line, got ${JSON.stringify(text)}`);
  }
}
