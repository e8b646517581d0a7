import { resolve } from 'node:path';
import {
  DEFAULT_SECTION,
  type Dialect,
  dialectOf,
  isVoid,
  namesOf,
  type Outline,
  parseIni,
  resolved,
  type Setting,
  wholeLines,
} from '@shellac/fs/internal';
import type { Path } from '../key.ts';
import { MAX_VALUES, TOO_MANY } from '../limits.ts';
import { beyondLimit, malformed, type Source } from '../source.ts';
import { type Table, type Value, valueAt } from '../value.ts';
import { readIniValue } from './value.ts';

/** An INI file in which each section and key is spelled as it first was. */
export interface IniOutline extends Outline {
  /** Sections, and the keys above the first of them. */
  root: Table;
  /** Where each line starts, and the text ends. */
  offsets: number[];
}

const CASE_SENSITIVE: readonly Dialect[] = ['sysctl', 'systemd'];

/** The dialects to which two spellings in one file are one name. In the rest, another case is only a second choice. */
const CASE_BLIND: readonly Dialect[] = ['configparser', 'git', 'mysql', 'samba'];

export function iniOutlineOf(source: Source): IniOutline {
  const lines = wholeLines(source.text);
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) as number) + line.length);
  if (lines.length > MAX_VALUES) throw beyondLimit(source, offsets[MAX_VALUES] as number, TOO_MANY);
  const dialect = iniDialectOf(source.path, lines);
  const ini = parseIni(lines, dialect);
  const fail = (line: number, problem: string) => malformed(source, offsets[line] as number, problem);

  const spellings = new Map<string, string>();
  const spelled = (name: string, within?: string) => {
    if (!CASE_BLIND.includes(dialect) || (dialect === 'configparser' && within === undefined)) return name;
    const id = `${within}\n${folded(name, dialect)}`;
    if (!spellings.has(id)) spellings.set(id, name);
    return spellings.get(id) as string;
  };
  const headers = ini.headers.map((header) => ({ ...header, section: spelled(header.section) }));
  const settings = ini.settings
    .filter(({ name }) => !/^!include(?:dir)?\s/.test(name))
    .map((setting) => {
      const section = setting.section && spelled(setting.section);
      const name = setting.value === undefined ? setting.name.replace(/(?<=\S)\s+[;#].*/, '') : setting.name;
      return { ...setting, section, name: spelled(name, section ?? '') };
    });

  const root: Table = new Map();
  for (const setting of settings) {
    if (!isWellFormed(setting, dialect))
      throw fail(setting.start, 'a line must be a [section], a key = value or a comment');
    if (setting.section === undefined) root.set(setting.name, contentOf(setting, dialect));
  }
  for (const { section, start } of headers) {
    if (!(root.get(section) instanceof Map) && root.has(section))
      throw fail(start, 'a section must not be named as a key above it is');
    if (dialect === 'git' && !isVoid((lines[start] as string).trim().slice(`[${section}]`.length))) {
      throw fail(start, 'a key must not share the line of its [section]');
    }
    root.set(section, new Map());
  }
  for (const each of settings) {
    if (each.section !== undefined) (root.get(each.section) as Table).set(each.name, contentOf(each, dialect));
  }
  return { headers, settings, lines, dialect, root, offsets };
}

/** By the file's own name, or else that of what it links to, or else by its sections. */
export function iniDialectOf(path: string, lines: readonly string[]): Dialect {
  const names = [resolve(path), resolved(path)].flatMap((name) => [name, name.toLowerCase()]);
  return names.map((name) => dialectOf(name, [])).find((each) => each !== 'plain') ?? dialectOf(path, lines);
}

/** The section and the key that a path stands for. Dots that were not quoted may be a part of either. */
export function locateIni(outline: IniOutline, path: Path): Path {
  const { root, dialect } = outline;
  const parts = path.map(String);
  if (parts.length === 0) return [];
  const whole = parts.join('.');
  const inPhp =
    dialect === 'php' ? outline.settings.findLast((each) => isGlobal(each) && each.name === whole) : undefined;
  if (inPhp) return inPhp.section === undefined ? [whole] : [inPhp.section, whole];

  const splits = parts.slice(1).map((_, at) => [parts.slice(0, at + 1).join('.'), parts.slice(at + 1).join('.')]);
  const subsection = (names: readonly string[]) => `${names[0]} "${names.slice(1).join('.')}"`;
  const candidates = [
    ...splits,
    ...(parts.length > 2 ? [[subsection(parts.slice(0, -1)), parts.at(-1) as string]] : []),
    [whole],
    ...(parts.length > 1 ? [[subsection(parts)]] : []),
  ];
  const spelledIn = (table: Value | undefined, name: string): string => {
    if (!(table instanceof Map) || table.has(name) || CASE_SENSITIVE.includes(dialect)) return name;
    return [...table.keys()].find((each) => folded(each, dialect) === folded(name, dialect)) ?? name;
  };
  const respelled = ([outer = '', inner]: readonly string[]): Path => {
    const first = spelledIn(root, outer);
    return inner === undefined ? [first] : [first, spelledIn(root.get(first), inner)];
  };
  const held = [...candidates, ...candidates.map(respelled)].find((names) => valueAt(root, names) !== undefined);
  if (held) return held;
  if (parts.length === 1 && !(dialect === 'php' && whole.includes('.'))) return parts;
  const isPair = parts.length === 2 && parts.join('').includes('.');
  const [section, name] = namesOf(isPair ? [parts[0] as string, parts[1] as string] : whole, outline);
  return section === DEFAULT_SECTION && name === whole ? [name] : respelled([section, name]);
}

/** PHP passes over its sections, but for those of one path or one host. */
function isGlobal({ section = '' }: Setting): boolean {
  return !/^(?:PATH|HOST)=/i.test(section);
}

function contentOf({ value }: Setting, dialect: Dialect): string | null {
  return value === undefined ? null : readIniValue(value, dialect);
}

function isWellFormed({ name, value }: Setting, dialect: Dialect): boolean {
  if (value !== undefined) return name !== '' && !name.startsWith('[');
  return ['git', 'mysql', 'plain'].includes(dialect) && /^[\w.-]+$/.test(name);
}

/** To git the case of a subsection counts, and to MySQL `-` is `_`. */
function folded(name: string, dialect: Dialect): string {
  if (dialect === 'git') return name.replace(/^[^"]*/, (head) => head.toLowerCase());
  return dialect === 'mysql' ? name.toLowerCase().replaceAll('-', '_') : name.toLowerCase();
}
