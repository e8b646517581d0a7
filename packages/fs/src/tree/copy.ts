import { renameSync, type Stats, unlinkSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { basename, dirname, isDirectory, isSameFile, toFsPath } from '@shellac/path';
import { awaitsPath, changeFiles } from '../change/gate.ts';
import { Preview } from '../change/preview.ts';
import { readChunks } from '../file/chunks.ts';
import { succeeds, systemError } from '../file/errors.ts';
import { lstatIfPresent } from '../file/inode.ts';
import { list, within } from '../file/listing.ts';
import { entryOf, isInside, makeParents, resolved } from '../file/place.ts';
import { clone, survey } from './clone.ts';
import { checkNoMounts, checkNotVital } from './guard.ts';
import { checkKinds, checkNotTarget, plan } from './plan.ts';
import { erase, ownName } from './remove.ts';

/**
 * Sees to it that `to` is a copy of a file, a symlink or a tree, as `cp -aT` makes one, and tells whether that changed
 * anything. What has the same content and mode already is left alone, and so is what only `to` holds. Missing folders
 * are made.
 *
 * @param to - The copy's own name, never a folder to copy into.
 * @throws Error, before anything is copied, if a folder would replace something else or the reverse, if the copy would
 * write into the tree itself, or if that has a device, a FIFO or a socket.
 *
 * @shell fs_copy
 * @example
 * ```ts
 * writeFile('site/index.html', 'Hello\n');
 * copy('site', 'www'); // => true
 * copy('site', 'www'); // => false
 * readFile('www/index.html'); // => 'Hello\n'
 * ```
 */
export function copy(from: string, to: string, options: ChangeOptions = {}): boolean {
  const action = `copy ${from} to ${to}`;
  if (awaitsPath(action, from, options)) return true;
  // A final slash asks for the folder behind a symlink.
  const place = (path: string) => (path.endsWith('/') ? resolved(path) : entryOf(path));
  const [source, target] = [place(from), place(to)];
  const original = survey(from);
  checkName(action, original.stats, to);
  if (source === target) return false;
  checkApart(action, from, source, target);
  // A copy of `a/b` at `a` would put `a/b/b` over `a/b`.
  if (isInside(source, target) && isDirectory(within(source, source.slice(target.length)))) {
    throw new Error(`Cannot ${action}: a part of a folder must not replace that folder`);
  }
  const steps = plan(original, to);
  if (steps.length === 0) return false;
  const make = (): void => {
    makeParents(to);
    for (const step of steps) step();
  };
  const diff = () => (original.stats.isFile() ? Preview.of(to, readChunks(from), { like: from }) : '');
  changeFiles({ action, entries: [target], diff, make }, options);
  return true;
}

/**
 * Gives a file, a symlink or a tree the name `to`, and tells whether that changed anything: it does not if `from` is
 * gone and `to` is there. Across file systems it is copied as by {@link copy}, and goes only once the copy is whole and
 * on the disk. Missing folders are made.
 *
 * @param to - Its own new name, never a folder to move into. A file or a symlink there is replaced.
 * @throws Node's error with the code `ENOTEMPTY` for a folder there, unless it is empty or already holds all of `from`.
 * What {@link remove} refuses cannot be moved either.
 *
 * @shell fs_move
 * @example
 * ```ts
 * writeFile('incoming/report.csv', 'host,port\n');
 * move('incoming/report.csv', 'done/report.csv'); // => true
 * move('incoming/report.csv', 'done/report.csv'); // => false
 * ```
 */
export function move(from: string, to: string, options: ChangeOptions = {}): boolean {
  const action = `move ${from} to ${to}`;
  const [source, target] = [ownName('move a path', from), ownName('move a path', to)];
  const [stats, old] = [lstatIfPresent(source), lstatIfPresent(target)];
  if (!stats) {
    if (old) return false;
    if (awaitsPath(action, source, options)) return true;
    throw systemError('ENOENT', 'rename', from);
  }
  checkName(action, stats, to);
  if (basename(source) === basename(target) && isSameFile(dirname(source), dirname(target))) return false;
  checkApart(action, source, entryOf(source), entryOf(target));
  checkNotVital('move a path', source);
  checkNoMounts('move a path', [source]);
  if (old) checkKinds(stats, old, target);

  const isSame = old?.dev === stats.dev && old.ino === stats.ino;
  let make = () => relocate(source, target);
  if (isSame && !stats.isDirectory() && stats.nlink > 1) {
    // Renaming one hard link to another does nothing.
    make = () => unlinkSync(toFsPath(source));
  } else if (old?.isDirectory() && !isSame && list(target).length > 0) {
    // Only a move that was cut short after its copy is finished, since two trees must not be mixed unasked.
    const isCopied = !isInside(entryOf(source), entryOf(target)) && plan(survey(source), target).length === 0;
    if (!isCopied) throw systemError('ENOTEMPTY', 'rename', to);
    make = () => erase(source);
  }
  changeFiles({ action, entries: [source, target], make }, options);
  return true;
}

function relocate(from: string, to: string): void {
  makeParents(to);
  if (succeeds(['EXDEV'], () => renameSync(toFsPath(from), toFsPath(to)))) return;
  clone(survey(from), to, true);
  erase(from);
}

function checkName(action: string, stats: Stats, to: string): void {
  if (to === '') throw new RangeError(`Cannot ${action.trim()}: the new name must not be empty, got ""`);
  if (to.endsWith('/') && !stats.isDirectory()) throw systemError('EISDIR', 'open', to);
}

function checkApart(action: string, from: string, source: string, target: string): void {
  if (isInside(target, source)) throw new Error(`Cannot ${action}: a folder cannot go into itself`);
  checkNotTarget(action, from, target);
}
