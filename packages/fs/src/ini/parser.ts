/** Whose rules an INI file follows. `plain` is for a file of which that is not known, and takes each line on its looks. */
export type Dialect = 'configparser' | 'git' | 'mysql' | 'php' | 'plain' | 'samba' | 'sysctl' | 'systemd';

/** A `[section]` line. */
interface Header {
  section: string;
  /** The index of the line. */
  start: number;
}

/** A key, with all the lines of its value. */
export interface Setting {
  /** `undefined` above the first header. */
  section: string | undefined;
  name: string;
  /** Trimmed, with any quotes and `;` in it. A key that stands alone has none. */
  value: string | undefined;
  /** The index of its first line. */
  start: number;
  /** The index after its last line. */
  end: number;
  /** Where in the first line the value starts. */
  column: number;
  /** Whether its second line could as well be a key or a header, in a file whose rules are not known. */
  isDoubtful: boolean;
}

export interface Ini {
  headers: Header[];
  settings: Setting[];
}

/** The rest of a value, and the index after its last line. */
type Continuation = [value: string, end: number];

/** A name and `=`, as opposed to `pytest>=7`, `lint --max=3` or a URL. */
const LIKE_A_KEY = /^[\w@/$\P{ASCII}](?:[\w.@*:+[\]\P{ASCII}-]|[ \t](?!-)|(?<!:)\/){0,255}=(?!=)/u;

/** The start of a path on a drive or a share, whose last backslash is its own. */
const WINDOWS_PATH = /^\s*"?(?:[A-Za-z]:|\\\\[\w.$-]+)\\/;

const JOINED_BY_BACKSLASH: readonly Dialect[] = ['git', 'plain', 'samba', 'systemd'];

/** Reads lines, which may have their endings. Any text can be read: a line that means nothing is passed over. */
export function parseIni(lines: readonly string[], dialect: Dialect): Ini {
  const ini: Ini = { headers: [], settings: [] };
  for (let start = 0; start < lines.length; start++) {
    const line = contentOf(lines[start]);
    if (isVoid(line)) continue;
    const section = sectionOf(line);
    if (section !== undefined) {
      ini.headers.push({ section, start });
      continue;
    }
    const place = { section: ini.headers.at(-1)?.section, start };
    const separator = separatorOf(line, dialect);
    if (separator < 0) {
      const name = line.trim();
      ini.settings.push({ ...place, name, value: undefined, end: start + 1, column: line.length, isDoubtful: false });
      continue;
    }
    const first = line.slice(separator + 1);
    const [value, end] = afterBackslash(lines, start, first, dialect) ?? indented(lines, start, first, dialect);
    const column = line.length - first.replace(/^[ \t]+/, '').length;
    const second = lines.slice(start + 1, end).find((each) => !isVoid(each)) ?? '';
    const isDoubtful = dialect === 'plain' && !/\s\\$/.test(first) && standsAlone(second.trim());
    ini.settings.push({
      ...place,
      name: line.slice(0, separator).trim(),
      value: value.trim(),
      end,
      column,
      isDoubtful,
    });
    start = end - 1;
  }
  return ini;
}

export function isComment(line: string): boolean {
  return /^\s*[;#]/.test(line);
}

/** Whether a line is blank or a comment. */
export function isVoid(line: string): boolean {
  return !/^\s*[^\s;#]/.test(line);
}

/** The name in a header. It may hold brackets, and a comment after it may too. */
export function sectionOf(line: string): string | undefined {
  const text = line.trim();
  if (!text.startsWith('[') || !text.includes(']')) return undefined;
  const beforeComment = text.search(/\]\s*[;#]/);
  return text.slice(1, beforeComment < 0 ? text.lastIndexOf(']') : beforeComment);
}

function contentOf(line = ''): string {
  return line.replace(/\r?\n$/, '');
}

function depthOf(line: string): number {
  return line.length - line.trimStart().length;
}

function separatorOf(line: string, dialect: Dialect): number {
  if (dialect === 'configparser') return line.search(/[=:]/);
  const equals = line.indexOf('=');
  if (dialect !== 'plain') return equals;
  // A colon may also be a part of a name, as in `fruit:model = MacSamba`.
  return equals < 0 || /^\s*[^\s:=]+\s*:\s/.test(line) ? line.indexOf(':') : equals;
}

/** The value of a key whose line ends in a backslash that joins the next line to it. */
function afterBackslash(
  lines: readonly string[],
  start: number,
  first: string,
  dialect: Dialect,
): Continuation | undefined {
  let [value, piece, end] = ['', first, start + 1];
  while (isJoined(piece, lines[start] as string, lines[end], end > start + 1, dialect)) {
    value += piece.slice(0, -1) + (dialect === 'systemd' ? ' ' : '');
    while (dialect !== 'git' && dialect !== 'samba' && isComment(lines[end] ?? '')) end++;
    piece = contentOf(lines[end]);
    end = Math.min(end + 1, lines.length);
  }
  return piece === first && end === start + 1 ? undefined : [value + piece, end];
}

function isJoined(
  piece: string,
  key: string,
  next: string | undefined,
  isUnderWay: boolean,
  dialect: Dialect,
): boolean {
  let backslashes = 0;
  while (piece[piece.length - 1 - backslashes] === '\\') backslashes++;
  if (backslashes % 2 === 0 || !JOINED_BY_BACKSLASH.includes(dialect)) return false;
  if (isUnderWay) return true;
  if (WINDOWS_PATH.test(piece) && !/\s\\$/.test(piece)) return false;
  if (dialect !== 'plain') return true;
  // It may be the end of a relative path, or a separator that is the whole value.
  if (next === undefined) return false;
  if (/\s\\$/.test(piece) && piece.trim() !== '\\') return true;
  if (isVoid(next) || sectionOf(next) !== undefined) return false;
  return depthOf(next) > depthOf(key) || !LIKE_A_KEY.test(next.trimStart());
}

/** The value of a key, with any lines that continue it by being indented further. */
function indented(lines: readonly string[], start: number, first: string, dialect: Dialect): Continuation {
  const depth = depthOf(lines[start] as string);
  const pieces = [first.trim()];
  const opensList = depth === 0 && /(^|,)$/.test(first.trim());
  let end = start + 1;
  for (let at = end; at < lines.length && (dialect === 'configparser' || dialect === 'plain'); at++) {
    const line = lines[at] as string;
    if (isComment(line)) continue;
    const text = line.trim();
    if (text !== '' && depthOf(line) <= depth) break;
    // A list starts at once, not after a blank line.
    if (dialect === 'plain' && end === start + 1 && !(opensList && pieces.length === 1) && standsAlone(text)) break;
    pieces.push(text);
    if (text !== '') end = at + 1;
  }
  return [pieces.join('\n'), end];
}

/** Whether a line looks like a header or a key of its own, which may be merely indented. */
function standsAlone(text: string): boolean {
  return LIKE_A_KEY.test(text) || sectionOf(text) !== undefined;
}
