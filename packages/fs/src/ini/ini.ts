import type { ChangeOptions } from '@shellac/core';
import { editFile } from '../change/edit.ts';
import { REAL } from '../change/gate.ts';
import { Preview } from '../change/preview.ts';
import { resolved } from '../file/place.ts';
import {
  checkDecoded,
  checkEncodable,
  encode,
  lineEnding,
  ONLY_CR,
  type ReadOptions,
  readEditable,
  type TextFile,
  unreadable,
  wholeLines,
} from '../text/encoding.ts';
import { writeFile } from '../write/write.ts';
import { dialectOf } from './dialect.ts';
import {
  checkOneLine,
  DEFAULT_SECTION,
  type IniKey,
  isFlat,
  type Names,
  namesOf,
  type Outline,
  settingOf,
  settingsIn,
} from './key.ts';
import { type Ini, isComment, isVoid, parseIni, type Setting } from './parser.ts';

/** Options of {@link setIniVal}. */
export interface SetIniOptions extends ChangeOptions {
  /** Becomes the line `;[KEY] COMMENT` just above the key, in place of one of that form. */
  comment?: string | undefined;
}

/**
 * Reads a value from an INI file: all that follows the key's `=` or `:`, trimmed, with any quotes or `;` in it and any
 * lines that continue it. Names are case-sensitive, and of repeated keys the last counts. A missing file, section or key
 * has no value.
 *
 * @throws RangeError if no INI file could hold the key.
 *
 * @shell fs_ini_val
 * @example
 * ```ts
 * writeFile('app.ini', '[db]\nhosts =\n  db1\n  db2\n[example.com]\nroot = /srv\n');
 * iniVal('app.ini', 'db.hosts'); // => 'db1\ndb2'
 * iniVal('app.ini', 'example.com.root'); // => '/srv'
 * iniVal('app.ini', ['db', 'port']); // => undefined
 * ```
 */
export function iniVal(path: string, key: IniKey, options: ReadOptions = {}): string | undefined {
  const file = readEditable(path, options.encoding);
  const value = locate(file, key).setting?.value;
  return value && checkDecoded(value, file, options);
}

/**
 * Sets a value in an INI file, as {@link writeFile} does, and leaves every other byte as it was. A key that is there
 * keeps its place and its spacing, and loses any lines that continued it. A new key goes after the last of its section,
 * and a new section at the end.
 *
 * @throws RangeError if no INI file could hold the key, if the value or the comment has a line break, or if the edit
 * would change how another line is read, or remove one that may be a key of its own.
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
export function setIniVal(path: string, key: IniKey, value: string, options: SetIniOptions = {}): void {
  const { comment = '' } = options;
  const additions = [key, value, comment].flat();
  additions.forEach(checkOneLine);
  editFile(path, options, () => {
    const file = readEditable(path);
    for (const addition of additions) checkEncodable(addition, file);
    const { outline, names, setting } = locate(file, key);
    if (setting?.isDoubtful) {
      throw new RangeError(
        `Cannot edit ${JSON.stringify(path)}: it must be clear where the value of ${JSON.stringify(setting.name)} ends, but the line below line ${setting.start + 1} may continue it or stand alone`,
      );
    }
    const lines = [...outline.lines];
    const ending = lineEnding(file.text);
    const at = setting ? replace(lines, setting, value) : add(lines, outline, names, value, ending);
    if (comment) label(lines, at, `;[${names[1]}] `, comment, ending);
    checkOutcome(path, outline, parseIni(lines, outline.dialect), names, value);
    const content = [file.mark, encode(lines.join(''), file.encoding)];
    return {
      action: `set ${[key].flat().join('.')} in ${path}`,
      file: path,
      diff: () => Preview.of(path, content),
      make: () => writeFile(path, content, REAL),
    };
  });
}

function locate(file: TextFile, key: IniKey): { outline: Outline; names: Names; setting: Setting | undefined } {
  const lines = wholeLines(file.text);
  // One LF at the very end, as `echo` adds, does not make one line of many.
  if (/^[^\n\r]*\r[^\n]*$/.test(file.text.trimEnd())) throw unreadable(file.path, ONLY_CR);
  const dialect = dialectOf(resolved(file.path), lines);
  const outline = { ...parseIni(lines, dialect), lines, dialect };
  const names = namesOf(key, outline);
  const setting = settingOf(outline, names);
  // A name with letters beyond ASCII that was not found may yet be there, in a code page that is not known.
  const wanted = names.join('');
  if (!setting && /\P{ASCII}/u.test(wanted) && wanted.isWellFormed()) {
    for (const { section } of outline.headers) checkDecoded(section, file, {});
    for (const { name, value } of outline.settings) if (value !== undefined) checkDecoded(name, file, {});
  }
  return { outline, names, setting };
}

/** Gives the line of the key. Comments among the lines of the old value stay. */
function replace(lines: string[], { start, end, column, value: old }: Setting, value: string): number {
  const [first = '', ...further] = lines.slice(start, end);
  const head = first.slice(0, column);
  const line = (old === undefined ? `${head.trimEnd()}=` : head) + value + endingOf(first);
  lines.splice(start, end - start, line, ...further.filter(isComment));
  return start;
}

/** Gives the line of the key. */
function add(lines: string[], outline: Outline, [section, name]: Names, value: string, ending: string): number {
  const header = outline.headers.findLast((each) => each.section === section);
  let at =
    settingsIn(outline, section).findLast((each) => each.value !== undefined)?.end ?? (header && header.start + 1);
  if (at === undefined && section === DEFAULT_SECTION && isFlat(outline)) at = lines.length;
  if (at === undefined) {
    if (lines.at(-1)?.trim()) insert(lines, lines.length, '', ending);
    insert(lines, lines.length, `[${section}]`, ending);
    at = lines.length;
  }
  // What follows must not be indented further, or it would continue the value.
  const margin = /^[ \t]*/.exec(lines.slice(at).find((line) => !isVoid(line)) ?? '')?.[0];
  insert(lines, at, `${margin}${name}=${value}`, ending);
  return at;
}

function label(lines: string[], at: number, prefix: string, comment: string, ending: string): void {
  const above = lines[at - 1] ?? '';
  if (!above.trimStart().startsWith(prefix)) insert(lines, at, prefix + comment, ending);
  else lines[at - 1] = above.slice(0, above.indexOf(prefix)) + prefix + comment + endingOf(above);
}

function insert(lines: string[], at: number, text: string, ending: string): void {
  if (lines[at - 1]?.endsWith('\n') === false) lines[at - 1] += ending;
  lines.splice(at, 0, text + ending);
}

function endingOf(line: string): string {
  return /\r?\n$/.exec(line)?.[0] ?? '';
}

/** A backslash at the end of a value, or an empty value above an indented key, can swallow the next line. */
function checkOutcome(path: string, before: Ini, after: Ini, [section, name]: Names, value: string): void {
  const others = ({ settings }: Ini) =>
    JSON.stringify(
      settings
        .filter((each) => each.name !== name || (each.section ?? DEFAULT_SECTION) !== section)
        .map((each) => [each.section, each.name, each.value]),
    );
  if (settingOf(after, [section, name])?.value === value.trim() && others(before) === others(after)) return;
  throw new RangeError(
    `Cannot edit ${JSON.stringify(path)}: the setting must be read back as it is, and not run into the line above or below, got ${JSON.stringify(`${name}=${value}`)}`,
  );
}
