import { constants, fchmodSync, fstatSync, rmdirSync, unlinkSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { unless } from '@shellac/core/internal';
import { basename, dirname, isSameFile, stripTrailingSlash, toFsPath } from '@shellac/path';
import { changeFiles } from '../change/gate.ts';
import { withOpen } from '../file/chunks.ts';
import { codeOf, naming, succeeds, systemError } from '../file/errors.ts';
import { lstatIfPresent, targetStats } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';
import { checkNoMounts, checkNotVital, mountRefusal } from './guard.ts';

/** Options of {@link remove}. */
export interface RemoveOptions extends ChangeOptions {
  /** Removes a folder too, with all that it holds. */
  recursive?: boolean | undefined;
}

/**
 * Sees to it that nothing has a name, and tells whether something did. A symlink is removed itself, even if it is
 * written with a final slash, and none is followed.
 *
 * @throws Error, before anything is removed, for an empty name, `.`, `..`, `/`, and whatever is or holds the home
 * folder or a mount. For a folder without `recursive`, Node's error with the code `EISDIR`.
 *
 * @shell fs_remove
 * @example
 * ```ts
 * touch('build/app.js');
 * remove('build', { recursive: true }); // => true
 * remove('build', { recursive: true }); // => false
 * ```
 */
export function remove(path: string, options: RemoveOptions = {}): boolean {
  const name = ownName('remove a path', path);
  const isFolder = unless(['ENOTDIR'], () => lstatIfPresent(name))?.isDirectory();
  if (isFolder === undefined) return false;
  checkNotVital('remove a path', name);
  if (isFolder && !options.recursive) throw systemError('EISDIR', 'unlink', path);
  if (isFolder) checkNoMounts('remove a folder', [name]);
  const action = `remove ${name}${isFolder ? ' and all that it holds' : ''}`;
  changeFiles({ action, entries: [name], make: () => erase(name) }, options);
  return true;
}

/** A path that names an entry of a folder. A final slash would have the system follow a symlink. */
export function ownName(action: string, path: string): string {
  if (!['', '.', '..'].includes(basename(path))) return stripTrailingSlash(path);
  throw new RangeError(`Cannot ${action}: its name must not be empty, . or .., got ${JSON.stringify(path)}`);
}

/** Removes whatever has a name, if anything still does. */
export function erase(path: string): void {
  const stats = lstatIfPresent(path);
  if (stats) eraseEntry(path, path, stats.isDirectory(), targetStats(dirname(path)).dev);
}

/** @param route - What the system is given in place of `path`. */
function eraseEntry(path: string, route: string, isFolder: boolean, device: bigint): void {
  try {
    if (isFolder) empty(path, route, device);
    naming(path, () => (isFolder ? rmdirSync : unlinkSync)(toFsPath(route)));
  } catch (error) {
    const { path: named, syscall = '' } = error as NodeJS.ErrnoException;
    // Another process has been quicker.
    if (codeOf(error) === 'ENOENT') return;
    throw named?.startsWith('/proc/self/fd/') ? systemError(codeOf(error) ?? '', syscall, path) : error;
  }
}

function empty(path: string, route: string, device: bigint): void {
  withOpen(route, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW, (fd) => {
    const { dev, mode } = fstatSync(fd, { bigint: true });
    if (dev !== device) throw mountRefusal('remove a folder', path);
    // A tree from an archive may have read-only folders.
    if (~mode & 0o700n) succeeds(['EPERM'], () => fchmodSync(fd, Number(mode & 0o7777n) | 0o700));
    // Through its descriptor, the folder cannot be swapped for a symlink, and no path grows too long.
    const held = `/proc/self/fd/${fd}`;
    const folder = isSameFile(held, route) ? held : route;
    for (const { name, type } of list(folder)) {
      eraseEntry(within(path, name), within(folder, name), type === 'directory', device);
    }
  });
}
