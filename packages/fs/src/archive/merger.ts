import { chmodSync, linkSync, lstatSync, renameSync, type Stats } from 'node:fs';
import { basename, dirname, isDirectory, toFsPath } from '@shellac/path';
import { naming, succeeds } from '../file/errors.ts';
import { lstatIfPresent } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';
import { isInside, resolved } from '../file/place.ts';
import { clone, survey } from '../tree/clone.ts';
import { erase } from '../tree/remove.ts';
import { draftName } from '../write/draft.ts';

/** A name that has been filled, and where the file that had it is kept. */
interface Step {
  path: string;
  kept?: string;
}

/**
 * Moves the entries of some trees into a folder, all of them or none. A file or a symlink there is replaced and never
 * written through, and a symlink to a folder is entered only if that is within this one.
 *
 * @param root - The folder, with its symlinks resolved.
 */
export function merge(action: string, trees: readonly string[], root: string): void {
  const steps: Step[] = [];
  const conflict = (rule: string, path: string) => new Error(`Cannot ${action}: ${rule}, got ${JSON.stringify(path)}`);

  const fill = (folder: string, from: string): void => {
    unlock(from);
    for (const { name, type } of list(from)) {
      const [source, path] = [within(from, name), within(folder, name)];
      const old = lstatIfPresent(path);
      if (old && type === 'directory') {
        const place = old.isSymbolicLink() ? resolved(path) : path;
        if (!isInside(place, root)) throw conflict('a symlink in the folder must not lead an entry out of it', path);
        if (!isDirectory(place)) throw conflict('a folder must not replace a file', path);
        fill(place, source);
      } else {
        if (old?.isDirectory()) throw conflict('a file must not replace a folder', path);
        if (old) steps.push({ path, kept: keep(path) });
        relocate(source, path);
        // Only now, as the name may be another process's if that failed.
        if (!old) steps.push({ path });
      }
    }
  };

  try {
    for (const tree of trees) fill(root, tree);
  } catch (error) {
    for (const { path, kept } of steps.reverse()) undo(path, kept);
    throw error;
  }
  for (const { kept } of steps) if (kept) erase(kept);
}

/** Renames, or across file systems copies. */
export function relocate(from: string, to: string): void {
  const stats = lstatSync(toFsPath(from));
  // A folder that moves must be writable, as its `..` changes.
  const wasLocked = stats.isDirectory() && unlock(from, stats);
  if (!naming(to, () => succeeds(['EXDEV'], () => renameSync(toFsPath(from), toFsPath(to))))) clone(survey(from), to);
  if (wasLocked) chmodSync(toFsPath(to), stats.mode);
}

/** Gives us all rights to a folder, and tells whether we lacked any. */
export function unlock(folder: string, { mode }: Stats = lstatSync(toFsPath(folder))): boolean {
  if (~mode & 0o700) chmodSync(toFsPath(folder), mode | 0o700);
  return (~mode & 0o700) !== 0;
}

/** Gives a file a second name, so that a reader never misses the first. Where that is refused, the file is moved. */
function keep(path: string): string {
  const kept = draftName(dirname(path), basename(path));
  const [from, to] = [toFsPath(path), toFsPath(kept)];
  // Some systems would link to the target of a symlink.
  const canLink = process.platform === 'linux' || !lstatSync(from).isSymbolicLink();
  const refusals = ['EPERM', 'ENOTSUP', 'EMLINK'];
  naming(path, () => (canLink && succeeds(refusals, () => linkSync(from, to))) || renameSync(from, to));
  return kept;
}

function undo(path: string, kept: string | undefined): void {
  if (kept) renameSync(toFsPath(kept), toFsPath(path));
  // Renaming one hard link to another does nothing.
  erase(kept ?? path);
}
