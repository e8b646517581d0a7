import {
  chmodSync,
  constants,
  copyFileSync,
  fsyncSync,
  lchownSync,
  linkSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  renameSync,
  type Stats,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, toFsPath } from '@shellac/path';
import { readBytes, withOpen } from '../file/chunks.ts';
import { naming, succeeds } from '../file/errors.ts';
import { inodeOf, PERMISSION_BITS } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';
import { linkTarget } from '../file/place.ts';
import { carryAll } from '../write/attributes.ts';
import { draftName } from '../write/draft.ts';
import { syncFolder } from '../write/replacement.ts';
import { erase } from './remove.ts';

/** A file, a symlink or a folder that is to be copied. */
export interface Original {
  path: string;
  stats: Stats;
  /** By name. */
  children: Map<string, Original>;
}

const [SET_UID, SET_GID] = [0o4000, 0o2000];

/** Looks at a whole tree, and refuses one that cannot be copied whole. */
export function survey(path: string): Original {
  const stats = naming(path, () => lstatSync(toFsPath(path)));
  if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) {
    throw new Error(`Cannot copy ${JSON.stringify(path)}: it must not be a device, a FIFO or a socket`);
  }
  const names = stats.isDirectory() ? list(path) : [];
  return { path, stats, children: new Map(names.map(({ name }) => [name, survey(within(path, name))])) };
}

/**
 * Copies a tree in a folder that only we can enter, and gives it its name once it is whole.
 *
 * @param isLast - Set if the original is about to go, so that all of the copy must be on the disk first.
 */
export function clone(original: Original, to: string, isLast = false): void {
  const stage = draftName(dirname(to), basename(to));
  const draft = within(stage, 'new');
  naming(to, () => makePrivate(stage));
  try {
    build(original, draft, new Map(), isLast);
    if (!original.stats.isSymbolicLink()) carryAll(original.path, stage);
    finish(original, draft, isLast);
    // A folder that moves must be writable, as its `..` changes.
    const isLocked = original.stats.isDirectory() && !(original.stats.mode & 0o200);
    if (isLocked) chmodSync(toFsPath(draft), 0o700);
    naming(to, () => renameSync(toFsPath(draft), toFsPath(to)));
    if (isLocked) settle(original.stats, to);
    syncFolder(dirname(to));
  } finally {
    erase(stage);
  }
}

/** The mode for a copy. With another owner or group, the set-ID bit of a program would lend out their rights. */
export function modeFor(original: Stats, copy: Stats): number {
  const lost = (copy.uid === original.uid ? 0 : SET_UID) | (copy.gid === original.gid ? 0 : SET_GID);
  return original.mode & PERMISSION_BITS & ~(original.isFile() ? lost : 0);
}

/** Gives a copy the mode and the times of its original. Only its owner may set the times. */
export function settle(original: Stats, path: string): void {
  const name = toFsPath(path);
  const copy = lstatSync(name);
  const mode = modeFor(original, copy);
  if (!copy.isSymbolicLink() && (copy.mode & PERMISSION_BITS) !== mode) chmodSync(name, mode);
  // Node takes a negative number for now, and a date only to the millisecond.
  const time = (ms: number) => (ms < 0 ? new Date(ms) : ms / 1000);
  succeeds(['EPERM'], () => lutimesSync(name, time(original.atimeMs), time(original.mtimeMs)));
}

/** @param copies - Where the files with several hard links have been copied to. */
function build({ path, stats, children }: Original, to: string, copies: Map<string, string>, isLast: boolean): void {
  // Symlinks come last, so that nothing can be written through one.
  if (stats.isSymbolicLink()) return;
  const name = toFsPath(to);
  if (stats.isFile() && stats.nlink > 1) {
    const inode = inodeOf(path);
    const twin = copies.get(inode);
    if (twin && succeeds(['EPERM', 'ENOTSUP', 'EMLINK'], () => linkSync(toFsPath(twin), name))) return;
    copies.set(inode, to);
  }
  naming(path, () => (stats.isDirectory() ? makePrivate(to) : copyBytes(path, stats, to, isLast)));
  for (const [child, original] of children) build(original, within(to, child), copies, isLast);
  own(stats, to);
}

/** Gives the owner and the group, or else the group, as far as we may. */
function own({ uid, gid }: Stats, path: string): void {
  const give = (user: number) => succeeds(['EPERM', 'EINVAL'], () => lchownSync(toFsPath(path), user, gid));
  if (!give(uid)) give(lstatSync(toFsPath(path)).uid);
}

function copyBytes(from: string, { size }: Stats, to: string, isLast: boolean): void {
  // Most files of /proc claim to be empty.
  if (size === 0) writeFileSync(toFsPath(to), readBytes(from));
  else copyFileSync(toFsPath(from), toFsPath(to), constants.COPYFILE_FICLONE);
  chmodSync(toFsPath(to), 0o600);
  if (isLast) withOpen(to, 'r', fsyncSync);
}

/** A folder comes after its entries, which its mode may put out of reach. */
function finish({ path, stats, children }: Original, to: string, isLast: boolean): void {
  if (stats.isSymbolicLink()) {
    erase(to);
    naming(path, () => symlinkSync(toFsPath(linkTarget(path)), toFsPath(to)));
    own(stats, to);
  } else if (stats.isDirectory()) {
    chmodSync(toFsPath(to), 0o700);
    // cp has made an empty file for any that came after the survey.
    for (const { name } of list(to)) if (!children.has(name)) erase(within(to, name));
    for (const [name, child] of children) finish(child, within(to, name), isLast);
    if (isLast) syncFolder(to);
  }
  settle(stats, to);
}

function makePrivate(folder: string): void {
  mkdirSync(toFsPath(folder), 0o700);
  // The umask may have taken our own rights.
  chmodSync(toFsPath(folder), 0o700);
}
