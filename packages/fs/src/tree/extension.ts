import { lstatSync, renameSync } from 'node:fs';
import { toFsPath } from '@shellac/path';
import { awaitsPath, changeFiles } from '../change/gate.ts';
import { naming, systemError } from '../file/errors.ts';
import { linkStats } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';

/** One file that {@link renameExtension} renamed. */
export interface Rename {
  /** Its old name, without the directory. */
  from: string;
  /** Its new name, without the directory. */
  to: string;
}

/** Options of {@link renameExtension}. */
export interface RenameOptions {
  /** Only tells what would be renamed, and writes nothing on stderr. `false` overrides `SHELLAC_DRY_RUN`. */
  dryRun?: boolean | undefined;
}

/**
 * Replaces the ending of the names of the regular files in a directory, hidden ones apart, and gives what it renamed in
 * name order. It renames all of them or none.
 *
 * @param from - Literal and case-sensitive. It need not start at a dot.
 * @throws Node's error with the code `EEXIST` if a new name is taken.
 * @throws RangeError if `from` is empty or the same as `to`, or either has a slash.
 *
 * @shell fs_rename_extension
 * @example
 * ```ts
 * touch('photos/beach.jpeg');
 * renameExtension('photos', '.jpeg', '.jpg'); // => [{ from: 'beach.jpeg', to: 'beach.jpg' }]
 * ```
 */
export function renameExtension(dir: string, from: string, to: string, { dryRun }: RenameOptions = {}): Rename[] {
  if (from === '' || from === to || (from + to).includes('/')) {
    throw new RangeError(
      `Cannot rename: the endings must differ and have no slash, and the old must not be empty, got ${JSON.stringify(from)} and ${JSON.stringify(to)}`,
    );
  }
  const action = `rename *${from} to *${to} in ${dir}`;
  if (!dryRun && awaitsPath(action, dir, { dryRun })) return [];
  const entries = list(dir);
  const names = new Set(entries.map(({ name }) => name));
  const renames = entries
    .filter(({ name, type }) => type === 'file' && !name.startsWith('.') && name.endsWith(from) && name !== from)
    .map(({ name }) => ({ from: name, to: name.slice(0, -from.length) + to }));

  const clash = renames.find((each) => names.has(each.to) || isAnotherFile(dir, each));
  if (clash) throw systemError('EEXIST', 'rename', within(dir, clash.to));
  if (!dryRun && renames.length > 0)
    changeFiles({ action, file: dir, make: () => renameAll(dir, renames) }, { dryRun });
  return renames;
}

/** A file system that ignores case can have a name that its listing does not show. */
function isAnotherFile(dir: string, { from, to }: Rename): boolean {
  const path = within(dir, to);
  const holder = naming(path, () => lstatSync(toFsPath(path), { bigint: true, throwIfNoEntry: false }));
  return holder !== undefined && holder.ino !== linkStats(within(dir, from)).ino;
}

function renameAll(dir: string, renames: readonly Rename[]): void {
  const move = (from: string, to: string) => renameSync(toFsPath(within(dir, from)), toFsPath(within(dir, to)));
  for (const [done, { from, to }] of renames.entries()) {
    try {
      move(from, to);
    } catch (error) {
      for (const earlier of renames.slice(0, done)) move(earlier.to, earlier.from);
      throw error;
    }
  }
}
