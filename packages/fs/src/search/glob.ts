import { unless } from '@shellac/core/internal';
import { exists, isDirectory, isSymlink } from '@shellac/path';
import { systemError } from '../file/errors.ts';
import { list, sortedByBytes, within } from '../file/listing.ts';
import { alternatives } from './braces.ts';
import { checkLength, nameTest } from './name.ts';

/** Options of {@link glob}. */
export interface GlobOptions {
  /** Where relative patterns start. The paths that are given are relative to it too. */
  cwd?: string | undefined;
  /** Patterns for paths to leave out, with all that is under them. Their wildcards match hidden names too. */
  ignore?: string | readonly string[] | undefined;
  /** Lets wildcards match names that start with a dot. */
  all?: boolean | undefined;
}

/** What lies between two slashes of a pattern: `**`, a name, or the test of one. */
type Part = typeof ANY_DEPTH | string | Test;
type Test = (name: string) => boolean;

/** Why a path may have no entries to match. */
const UNLISTED = ['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG'];

const ANY_DEPTH = /* @__PURE__ */ Symbol('**');

/**
 * Gives the paths that match any of the patterns, each once and in byte order. It knows `*`, `?`, `[a-z]`, `{a,b}`, `\`,
 * and `**` for any number of folders, which enters no symlink. A final slash matches only folders. As in a shell, a
 * folder that may not be read has no matches.
 *
 * @shell fs_glob
 * @example
 * ```ts
 * for (const file of ['app.log', 'old/app.log.gz', 'cache/index.log']) touch(file);
 * glob(['*.log', '{old,cache}/**'], { ignore: 'cache' }); // => ['app.log', 'old/app.log.gz']
 * ```
 */
export function glob(patterns: string | readonly string[], options: GlobOptions = {}): string[] {
  const { cwd = '.', ignore = [], all = false } = options;
  if (!isDirectory(cwd)) throw systemError(exists(cwd) ? 'ENOTDIR' : 'ENOENT', 'scandir', cwd);
  const ignored = parse(ignore, true).map((parts) =>
    parts.filter((part, at) => part !== '.' && (part !== '' || at === 0)),
  );
  const isIgnored = (path: string) => ignored.some((parts) => covers(parts, path.split('/')));
  const located = (path: string) => (path.startsWith('/') ? path : within(cwd, path));
  const entriesOf = (folder: string) =>
    (unless(UNLISTED, () => list(located(folder))) ?? [])
      .map(({ name, type }) => ({ name, type, path: folder + name }))
      .filter(({ path }) => !isIgnored(path));

  /** What one part leads to from some folders. Each of those is empty or ends in a slash. */
  const step = (folders: Set<string>, part: Part, isLast: boolean): string[] => {
    const ending = isLast ? '' : '/';
    if (typeof part === 'string') return [...folders].map((folder) => folder + part + ending);
    if (part !== ANY_DEPTH) {
      return [...folders].flatMap(entriesOf).flatMap(({ name, path }) => (part(name) ? path + ending : []));
    }
    const others: string[] = [];
    // The set grows as it is gone through.
    for (const folder of folders) {
      for (const { type, path } of entriesOf(folder).filter(({ name }) => all || !name.startsWith('.'))) {
        if (type === 'directory') folders.add(`${path}/`);
        others.push(path);
      }
    }
    return isLast ? others : [...folders];
  };

  const found = parse(patterns, all).flatMap((parts) =>
    parts.reduce<string[]>((paths, part, at) => step(new Set(paths), part, at === parts.length - 1), ['']),
  );
  const isThere = (path: string) => path !== '' && (exists(located(path)) || isSymlink(located(path)));
  return sortedByBytes([...new Set(found)].filter((path) => isThere(path) && !isIgnored(path)));
}

function parse(patterns: string | readonly string[], all: boolean): Part[][] {
  const texts = [patterns].flat();
  texts.forEach(checkLength);
  return texts
    .flatMap((text) => alternatives(text).filter(Boolean))
    .map((text) => text.split('/').map((part) => partOf(part, all)));
}

function partOf(text: string, all: boolean): Part {
  if (text === '**') return ANY_DEPTH;
  if (!/[*?[]/.test(text.replace(/\\./gs, ''))) return text.replace(/\\(.)/gs, '$1');
  const test = nameTest(text);
  return all || /^\\?\./.test(text) ? test : (name) => !name.startsWith('.') && test(name);
}

/** Whether a pattern matches a path, or a folder above it. */
function covers(parts: readonly Part[], path: readonly string[]): boolean {
  const names = path.filter((name, at) => name !== '.' && (name !== '' || at === 0));
  // How many names the parts so far may have taken.
  let counts = [0];
  for (const part of parts) {
    const [least] = counts;
    if (least === undefined) return false;
    const matches = (name: string) => (typeof part === 'function' ? part(name) : part === name);
    counts =
      part === ANY_DEPTH
        ? Array.from({ length: names.length - least + 1 }, (_, more) => least + more)
        : counts.filter((count) => count < names.length && matches(names[count] as string)).map((count) => count + 1);
  }
  return counts.some((count) => count > 0);
}
