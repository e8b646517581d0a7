import { lstatSync, renameSync, rmSync, type Stats, statSync, unlinkSync, utimesSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { awaitsPath, changeFiles, Preview, REAL, readChunks, systemError, walk, writeFile } from '@shellac/fs/internal';
import {
  basename,
  dirname,
  exists,
  isDirectory,
  isSameFile,
  isSymlink,
  toBytes,
  toFsPath,
  withTrailingSlash,
} from '@shellac/path';

/**
 * Gives the names in a directory, those that begin with a dot first. Each group is in byte order under the `C` or
 * `POSIX` locale or none, and under any other by lower-cased name.
 *
 * @shell speedrun_ls
 * @example
 * ```ts
 * cled('notes', '');
 * cled('.profile', '');
 * ls(); // => ['.profile', 'notes']
 * ```
 */
export function ls(directory = '.'): string[] {
  const { LC_ALL, LC_COLLATE, LANG } = process.env;
  const foldsCase = !/^(C|POSIX|C\..*)$/.test(LC_ALL || LC_COLLATE || LANG || 'C');
  return [...walk(directory, { all: true, maxDepth: 1 })]
    .map(({ name }) => {
      const bytes = toBytes(name);
      return { name, bytes, group: name.startsWith('.') ? 0 : 1, key: foldsCase ? toBytes(name.toLowerCase()) : bytes };
    })
    .sort((a, b) => a.group - b.group || a.key.compare(b.key) || a.bytes.compare(b.bytes))
    .map(({ name }) => name);
}

/**
 * Copies the bytes of one file, into `destination` if that is a directory. An existing file keeps its mode, and a new
 * one gets the source's permissions less the umask. If it fails, the destination is untouched.
 *
 * @shell speedrun_cp
 * @example
 * ```ts
 * cled('hosts', 'web\n');
 * cp('hosts', 'hosts.old');
 * head('hosts.old'); // => ['web']
 * ```
 */
export function cp(source: string, destination: string, options: ChangeOptions = {}): void {
  const target = targetOf(source, destination);
  const action = `copy ${source} to ${target}`;
  if (awaitsPath(action, source, options) || awaitsPath(action, dirname(target), options)) return;
  const stats = statSync(toFsPath(source));
  if (stats.isDirectory()) throw new Error(`Cannot copy ${JSON.stringify(source)}: it is a directory`);
  if (isSameFile(source, target)) throw sameFile('copy', source, target);
  // The safe write would create a missing directory.
  statSync(toFsPath(dirname(target)));
  const mode = exists(target) ? undefined : stats.mode & 0o777 & ~process.umask();
  // What is read from a pipe or a device is gone.
  const diff = () => (stats.isFile() ? Preview.of(target, readChunks(source), { mode, like: source }) : '');
  const make = () => writeFile(target, readChunks(source), { mode, ...REAL });
  changeFiles({ action, file: target, diff, make }, options);
}

/**
 * Renames a file, a symlink or a directory, into `destination` if that is a directory, replacing a file already there.
 * Across file systems a regular file is copied with its owner, mode, attributes and times and then removed, and anything
 * else is refused.
 *
 * @shell speedrun_mv
 * @example
 * ```ts
 * cled('draft', 'web\n');
 * mv('draft', 'hosts');
 * ls(); // => ['hosts']
 * ```
 */
export function mv(source: string, destination: string, options: ChangeOptions = {}): void {
  const target = targetOf(source, destination);
  const action = `move ${source} to ${target}`;
  if (awaitsPath(action, source, options) || awaitsPath(action, dirname(target), options)) return;
  const stats = lstatSync(toFsPath(source));
  // Renaming one hard link to another does nothing, and a symlink to its own target destroys the file.
  if (isSameFile(source, target) && !isSymlink(target)) throw sameFile('move', source, target);
  const make = (): void => {
    try {
      renameSync(toFsPath(source), toBytes(target));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      moveAcross(source, target, stats);
    }
  };
  changeFiles({ action, entries: [source, target], make }, options);
}

/**
 * Removes a file, or a symlink itself. It never removes a directory.
 *
 * @shell speedrun_rm
 * @example
 * ```ts
 * cled('draft', '');
 * rm('draft');
 * ls(); // => []
 * ```
 */
export function rm(path: string, options?: ChangeOptions): void;
/** The form that can be a callback of `forEach`. */
export function rm(path: string): void;
export function rm(path: string, options: ChangeOptions = {}): void {
  const action = `remove ${path}`;
  if (awaitsPath(action, path, options)) return;
  if (isDirectory(path) && !isSymlink(path)) throw systemError('EISDIR', 'unlink', path);
  changeFiles({ action, entries: [path], make: () => unlinkSync(toFsPath(path)) }, options);
}

function targetOf(source: string, destination: string): string {
  return isDirectory(destination) ? withTrailingSlash(destination) + basename(source) : destination;
}

function sameFile(action: string, source: string, target: string): Error {
  return new Error(`Cannot ${action} ${JSON.stringify(source)}: ${JSON.stringify(target)} is the same file`);
}

/** The copy is renamed into place, as writing to the target would go through a symlink or a hard link. */
function moveAcross(source: string, target: string, stats: Stats): void {
  if (!stats.isFile()) {
    throw new Error(`Cannot move ${JSON.stringify(source)} to another file system: it must be a regular file`);
  }
  const path = `${dirname(target)}/.${Math.random().toString(36).slice(2)}.moving`;
  const copy = toFsPath(path);
  try {
    writeFile(path, readChunks(source), { like: source, ...REAL });
    utimesSync(copy, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    renameSync(copy, toFsPath(target));
  } finally {
    rmSync(copy, { force: true });
  }
  rm(source, REAL);
}
