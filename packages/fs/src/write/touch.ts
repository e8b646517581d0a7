import { constants, utimesSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { dirname, exists, toFsPath } from '@shellac/path';
import { awaitsPath, changeFiles } from '../change/gate.ts';
import { Preview } from '../change/preview.ts';
import { withOpen } from '../file/chunks.ts';
import { naming, succeeds, systemError } from '../file/errors.ts';
import { makeParents } from '../file/place.ts';
import { withEditLock } from '../lock/lock.ts';
import { checkTarget } from './replacement.ts';

/**
 * Sets the access and modification times of a path to now. A missing file is created empty, with its folders.
 *
 * @shell fs_touch
 * @example
 * ```ts
 * touch('state/last-run');
 * fileSize('state/last-run'); // => 0
 * ```
 */
export function touch(path: string, options?: ChangeOptions): void;
/** The form that can be a callback of `forEach`. */
export function touch(path: string): void;
export function touch(path: string, options: ChangeOptions = {}): void {
  changeFiles({ action: `touch ${path}`, file: path, make: () => setTimes(path) }, options);
}

/**
 * Cuts a file to no bytes in place, so that a process that is logging to it carries on. A missing file is created, but
 * not its folder.
 *
 * @shell fs_empty_file
 * @example
 * ```ts
 * writeFile('app.log', 'started\n');
 * emptyFile('app.log');
 * fileSize('app.log'); // => 0
 * ```
 */
export function emptyFile(path: string, options?: ChangeOptions): void;
/** The form that can be a callback of `forEach`. */
export function emptyFile(path: string): void;
export function emptyFile(path: string, options: ChangeOptions = {}): void {
  const action = `empty ${path}`;
  checkTarget(path, undefined);
  if (awaitsPath(action, dirname(path), options)) return;
  const make = () => withEditLock(path, () => withOpen(path, 'w', () => {}));
  changeFiles({ action, file: path, diff: () => Preview.of(path, []), make }, options);
}

function setTimes(path: string): void {
  if (!exists(path)) {
    makeParents(path);
    withOpen(path, 'a', () => {});
    return;
  }
  const now = new Date();
  if (!naming(path, () => succeeds(['EPERM'], () => utimesSync(toFsPath(path), now, now)))) touchAsWriter(path);
}

/** Only the owner may name a time. Any writer may ask for "now", but Node has no call for that. */
function touchAsWriter(path: string): void {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status } = withOpen(path, constants.O_WRONLY | constants.O_NONBLOCK, (fd) =>
    spawnSync('touch', ['/dev/fd/3'], { env: { PATH: '/usr/bin:/bin' }, stdio: ['ignore', 'ignore', 'ignore', fd] }),
  );
  if (status !== 0) throw systemError('EPERM', 'utime', path);
}
