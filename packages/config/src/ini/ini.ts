import { type Dialect, isComment, isVoid, type Setting } from '@shellac/fs/internal';
import { asText, type Document, Refusal, setEachKey } from '../document.ts';
import { type Path, pathOf } from '../key.ts';
import {
  headingStart,
  insertLines,
  insertParagraph,
  lineEnd,
  marginAt,
  removeLines,
  type Span,
  splice,
} from '../lines.ts';
import type { Source } from '../source.ts';
import type { Value } from '../value.ts';
import { type IniOutline, iniDialectOf, iniOutlineOf, locateIni } from './outline.ts';
import { iniValue, withoutComment } from './value.ts';

/** npm reads no section, and its keys have dots, as in `//registry.example.com/:_authToken`. */
const SECTIONLESS = /npmrc(\.\w+)?$/i;

/** Their programs refuse or ignore a key above the first section. */
const SECTIONED: readonly Dialect[] = ['configparser', 'git', 'mysql', 'systemd'];

/** Every value is text, but that of a key which stands alone is `null`. Of repeated keys the last counts. */
export function parseIniFile(source: Source): Document {
  const { text } = source;
  const outline = iniOutlineOf(source);
  const { root, settings, headers, offsets, lines } = outline;
  const spanOf = (start: number, end: number): Span => [offsets[start] as number, (offsets[end] as number) - 1];
  const settingsAt = (path: Path) =>
    settings.filter(({ section, name }) => name === path.at(-1) && section === path.at(-2));

  return {
    root,
    locate(key) {
      const path = pathOf(key);
      return SECTIONLESS.test(source.path) && path.length > 1 ? [path.join('.')] : locateIni(outline, path);
    },
    stored(value, path) {
      const stored = (each: Value) => (each === null ? null : asText(each));
      if (!(value instanceof Map) || path.length > 1) return stored(value);
      return new Map(Array.from(value, ([name, field]) => [name, stored(field)]));
    },
    set(path, value) {
      const [first] = path;
      const top = root.get(String(first));
      const [wasSection, isSection] = [top instanceof Map, value instanceof Map];
      if (path.length === 1 && top !== undefined && wasSection !== isSection) {
        throw new Refusal('a section must stay a section, and a key a key');
      }
      if (value instanceof Map) {
        const headed = wasSection ? text : insertParagraph(text, text.length, `[${first}]`);
        return setEachKey(headed, (edited) => parseIniFile({ ...source, text: edited }), path, value);
      }
      const old = settingsAt(path).at(-1);
      // Only the name of a file is proof enough of whose it is.
      if (!old && path.length === 1 && SECTIONED.includes(iniDialectOf(source.path, []))) {
        throw new Refusal(
          `a key of this file must be in a section, as in ${headers[0]?.section ?? 'SECTION'}.${first}`,
        );
      }
      const content = value === null ? null : asText(value);
      return old ? replace(text, outline, old, content) : add(text, outline, path, content);
    },
    remove(path) {
      const doomed = settingsAt(path);
      doomed.forEach(checkClear);
      const sections = headers.flatMap(({ section, start }, at) => {
        if (path.length > 1 || section !== path[0]) return [];
        const end = settings.findLast(
          (each) => each.start > start && each.start < (headers[at + 1]?.start ?? Infinity),
        )?.end;
        return [spanOf(lines[start - 1]?.trim() === '' ? start - 1 : start, end ?? start + 1)];
      });
      return removeLines(text, [...doomed.map(({ start, end }) => spanOf(start, end)), ...sections]);
    },
  };
}

/** A comment after the value stays, and so do those among its lines. */
function replace(text: string, outline: IniOutline, old: Setting, value: string | null): string {
  checkClear(old);
  const { offsets, lines, dialect } = outline;
  const start = offsets[old.start] as number;
  const margin = marginAt(text, start);
  const rest = old.value ?? '';
  const written = value === null ? '' : iniValue(value, dialect, margin, /^["']/.test(rest));
  const nameEnd = start + margin.length + old.name.length;
  if (old.value === undefined) return splice(text, [nameEnd, nameEnd], separatorOf(outline) + written);

  const from = value === null ? nameEnd : start + old.column;
  const gap = value && /\s[=:]$/.test(text.slice(start, from)) ? ' ' : '';
  if (old.end === old.start + 1) {
    const length = withoutComment(rest, dialect).length;
    const beforeComment = length === 0 && rest !== '' ? ' ' : '';
    return splice(text, [from, start + old.column + length], gap + written + beforeComment);
  }
  const comments = lines.slice(old.start + 1, old.end).filter(isComment);
  const kept = comments.map((line) => `\n${line.trimEnd()}`).join('');
  return splice(text, [from, lineEnd(text, offsets[old.end - 1] as number)], gap + written + kept);
}

function add(text: string, outline: IniOutline, path: Path, value: string | null): string {
  const { settings, headers, offsets, lines, dialect } = outline;
  const [section, name] = [path.at(-2), String(path.at(-1))];
  const last = settings.findLast((each) => each.section === section);
  const header = headers.findLast((each) => each.section === section);
  const index = last?.end ?? (header && header.start + 1);
  const model = last ?? settings.at(-1);
  const own = model ? marginAt(text, offsets[model.start] as number) : '';
  // What follows must not be indented further, or it would continue the value.
  const below = marginAt(lines.slice(index ?? 0).find((line) => !isVoid(line)) ?? '', 0);
  const margin = below.length > own.length ? below : own;
  const line =
    margin + name + (value === null ? '' : separatorOf(outline) + iniValue(value, dialect, margin)).trimEnd();
  if (index !== undefined) return insertLines(text, offsets[index] as number, line);
  const [first] = headers;
  return first
    ? insertParagraph(text, headingStart(text, offsets[first.start] as number), line)
    : insertLines(text, text.length, line);
}

/** `=` with or without blanks, as the file has it. */
function separatorOf({ settings, lines, dialect }: IniOutline): string {
  const model = settings.findLast(({ value }) => value);
  const isTight = model ? /\S[=:]$/.test((lines[model.start] as string).slice(0, model.column)) : dialect === 'systemd';
  return isTight ? '=' : ' = ';
}

function checkClear({ isDoubtful, start }: Setting): void {
  if (!isDoubtful) return;
  throw new Refusal(
    `it must be clear where it ends, but the line below line ${start + 1} may continue it or stand alone`,
  );
}
