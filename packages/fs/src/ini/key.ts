import type { Dialect, Ini, Setting } from './parser.ts';

/**
 * A key and its section. A string is split at a dot so as to name a key that the file has, or else a section that it
 * has, or else at the first. With no dot it is in the section `default`, to which the keys above the first header also
 * belong. A pair leaves no doubt.
 */
export type IniKey = string | readonly [section: string, key: string];

export type Names = readonly [section: string, name: string];

/** A file, parsed. */
export interface Outline extends Ini {
  lines: readonly string[];
  dialect: Dialect;
}

export const DEFAULT_SECTION = 'default';

/** The section and the name that a key stands for in a file. */
export function namesOf(key: IniKey, outline: Outline): Names {
  const names = typeof key === 'string' ? split(key, outline) : key;
  const [section, name] = names;
  names.forEach(checkOneLine);
  if ((section === '' || /^[^[]*\]/.test(section)) && !hasSection(outline, section)) {
    throw new RangeError(
      `Cannot use an INI section: it must not be empty or hold ] without [, got ${JSON.stringify(section)}`,
    );
  }
  if (/^$|^[\s;#[]|=|\s$/.test(name)) {
    throw new RangeError(
      `Cannot use an INI key: it must not be empty, hold =, start with ; # or [, or have outer blanks, got ${JSON.stringify(name)}`,
    );
  }
  return names;
}

export function settingsIn({ settings }: Ini, section: string): Setting[] {
  return settings.filter((setting) => (setting.section ?? DEFAULT_SECTION) === section);
}

/** Of repeated keys, the last counts. */
export function settingOf(ini: Ini, [section, name]: Names): Setting | undefined {
  return settingsIn(ini, section).findLast((setting) => setting.name === name);
}

/** Whether a file has no use for sections, since its keys have dots. Those that are commented out show that too. */
export function isFlat({ headers, lines, dialect }: Outline): boolean {
  const isDotted = (line: string) => /^[\s;#]*[\w*/-]+\.[\w*/.-]+\s*=/.test(line);
  return headers.length === 0 && (dialect === 'sysctl' || lines.some(isDotted));
}

export function checkOneLine(text: string): void {
  if (/[\0\r\n]/.test(text)) {
    throw new RangeError(`Cannot use text in an INI file: it must be one line, got ${JSON.stringify(text)}`);
  }
}

function split(key: string, outline: Outline): Names {
  const whole: Names = [DEFAULT_SECTION, key];
  const splits = Array.from(key.matchAll(/\./g), ({ index }): Names => [key.slice(0, index), key.slice(index + 1)]);
  const [first = whole] = splits;
  // To git, `remote.origin.url` is `url` in `[remote "origin"]`.
  const last = splits.length > 1 ? splits.at(-1) : undefined;
  const quoted: Names[] = last ? [[`${last[0].replace('.', ' "')}"`, last[1]]] : [];
  const held = [...splits, ...quoted, whole].find((names) => settingOf(outline, names));
  if (held) return held;
  const mention = outline.dialect === 'php' && splits.length > 0 ? sectionMentioning(key, outline) : undefined;
  if (mention !== undefined) return [mention, key];
  if (isFlat(outline)) return first[0] === DEFAULT_SECTION ? first : whole;
  const known = [...splits, ...quoted].findLast(([section]) => hasSection(outline, section));
  return (outline.dialect === 'git' ? quoted[0] : undefined) ?? known ?? first;
}

/** PHP ignores sections, so a name such as `date.timezone` belongs where it is set, or else is commented out. */
function sectionMentioning(name: string, { settings, headers, lines }: Outline): string | undefined {
  const at =
    settings.findLast((setting) => setting.name === name)?.start ??
    lines.findLastIndex((line) => /^; ?([\w.]+) *=/.exec(line)?.[1] === name);
  return at < 0 ? undefined : (headers.findLast(({ start }) => start < at)?.section ?? DEFAULT_SECTION);
}

function hasSection({ headers }: Ini, section: string): boolean {
  return headers.some((header) => header.section === section);
}
