import { fstatSync, futimesSync, linkSync, mkdirSync, renameSync, statSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { unless } from '@shellac/core/internal';
import { basename, dirname, exists, toFsPath } from '@shellac/path';
import { awaits, awaitsPath, changeFiles } from '../change/gate.ts';
import { readChunks } from '../file/chunks.ts';
import { codeOf, naming, succeeds, systemError } from '../file/errors.ts';
import { targetStats } from '../file/inode.ts';
import { within } from '../file/listing.ts';
import { withEditLock } from '../lock/lock.ts';
import { imitate } from '../write/attributes.ts';
import { Draft } from '../write/draft.ts';
import { writeContent } from '../write/write.ts';
import { Origins } from './origin.ts';
import { latest, type Member, seriesOf, stampsAfter } from './series.ts';

/** Options of {@link backup}, {@link restore} and {@link isBackedUp}. */
export interface BackupOptions extends ChangeOptions {
  /** The folder of the backups, by default `SHELLAC_BACKUP_DIR`. If that is empty too, they lie beside the file. */
  dir?: string | undefined;
}

/** Options of {@link restore}. */
export interface RestoreOptions extends BackupOptions {
  /**
   * Is told, before anything is written, when the last backup in `dir` has no record of which file it is of. It may
   * throw, to stop the restore. The default is `process.emitWarning`.
   */
  onWarning?: ((message: string) => void) | undefined;
}

/**
 * Copies a regular file to `NAME.bak.YYYYMMDD-HHMMSS` in local time, and gives that path. The copy has the file's owner,
 * group, mode, ACL and extended attributes, and gets its name only once it is whole. If that name would not sort after
 * the last backup's, it is that one's with `.001`, `.002` and so on.
 *
 * @shell fs_backup
 * @example
 * ```ts
 * writeFile('app.conf', 'port=80\n');
 * backup('app.conf', { dir: 'backups' }); // e.g. 'backups/app.conf.bak.20240131-093000'
 * ```
 */
export function backup(path: string, options: BackupOptions = {}): string {
  const dir = chosenFolder(options);
  const stem = stemOf(path, dir);
  if (awaitsPath(`back up ${path}`, path, options)) return nextName(stem, path);
  const stats = targetStats(path);
  if (stats.isDirectory()) throw systemError('EISDIR', 'open', path);
  if (!stats.isFile())
    throw new Error(`Cannot make a backup: it must be of a regular file, got ${JSON.stringify(path)}`);
  let made: string | undefined;
  const make = (): void => {
    made = copyAside(path, stem, dir);
  };
  changeFiles({ action: `back up ${path}${dir ? ` in ${dir}` : ''}`, entries: [stem], make }, options);
  return made ?? nextName(stem, path);
}

/**
 * Writes the last backup of a file over it, as {@link writeFile} does, and gives the path of that backup, which stays.
 * A file that is gone comes back with the backup's owner, mode and attributes. With no backup, it changes nothing.
 *
 * @shell fs_restore
 * @example
 * ```ts
 * writeFile('app.conf.bak.20240131-093000', 'port=80\n');
 * restore('app.conf'); // => './app.conf.bak.20240131-093000'
 * readFile('app.conf'); // => 'port=80\n'
 * restore('other.conf'); // => undefined
 * ```
 */
export function restore(path: string, options: RestoreOptions = {}): string | undefined {
  const { onWarning = (message) => process.emitWarning(message) } = options;
  const { own, possible } = backupsOf(path, options);
  const last = latest(possible);
  if (!last) {
    const isAwaited = awaits(`restore ${path}`, 'backup', options);
    return isAwaited ? nextName(stemOf(path, chosenFolder(options)), path) : undefined;
  }
  const chosen = latest(own) ?? last;
  if (!own.includes(last)) {
    const outcome = chosen === last ? 'check what is restored' : 'an earlier backup is restored';
    onWarning(`${last.path} has no record of its origin, and may be of another ${basename(path)}; ${outcome}`);
  }
  const action = `restore ${path} from ${chosen.path}`;
  writeContent(action, path, readChunks(chosen.path), { like: chosen.path, dryRun: options.dryRun });
  return chosen.path;
}

/**
 * Tells whether a file, which need not exist, has a backup that {@link restore} would use.
 *
 * @shell fs_is_backed_up
 * @example
 * ```ts
 * writeFile('app.conf', 'port=80\n');
 * isBackedUp('app.conf'); // => false
 * backup('app.conf');
 * isBackedUp('app.conf'); // => true
 * ```
 */
export function isBackedUp(path: string, options: BackupOptions = {}): boolean {
  return backupsOf(path, options).possible.length > 0;
}

function chosenFolder({ dir }: BackupOptions): string | undefined {
  return dir ?? process.env.SHELLAC_BACKUP_DIR;
}

/** What the names of a file's backups start with. */
function stemOf(path: string, dir: string | undefined): string {
  return `${dir ? within(dir, basename(path)) : path}.bak.`;
}

/** The path that a backup would get now. */
function nextName(stem: string, path: string): string {
  const series = unless(['ENOENT', 'EACCES'], () => seriesOf(dirname(stem), basename(path))) ?? [];
  return stem + stampsAfter(series).next().value;
}

/** Those that are known to be a file's, and those that are not known to be another's. */
function backupsOf(path: string, options: BackupOptions): { own: Member[]; possible: Member[] } {
  const folder = chosenFolder(options) || dirname(path);
  const series = unless(['ENOENT'], () => seriesOf(folder, basename(path))) ?? [];
  const origins = new Origins(path, chosenFolder(options));
  const verdicts = series.map(({ stamp }) => origins.isOwn(stamp));
  return { own: series.filter((_, at) => verdicts[at]), possible: series.filter((_, at) => verdicts[at] !== false) };
}

function copyAside(path: string, stem: string, dir: string | undefined): string {
  if (dir) mkdirSync(toFsPath(dir), { recursive: true });
  const draft = new Draft(basename(path), [{ folder: dirname(stem), mode: 0o600 }]);
  try {
    return withEditLock(path, () => {
      for (const chunk of readChunks(path)) naming(stem, () => draft.write(chunk));
      // Files of the same name in other folders may be backed up here at the same time.
      return naming(stem, () => withEditLock(stem, () => publish(draft, path, stem, new Origins(path, dir))));
    });
  } finally {
    draft.dispose();
  }
}

/** Makes a whole copy of a file the last of its backups, by name and by time. */
function publish(draft: Draft, path: string, stem: string, origins: Origins): string {
  const copy = draft.save();
  // A drop box may be written but not listed.
  const series = unless(['EACCES'], () => seriesOf(dirname(stem), basename(path))) ?? [];
  succeeds(['EACCES'], () => origins.prune());
  const lastMs = series.reduce((most, { modifiedMs }) => Math.max(most, modifiedMs), 0);
  if (fstatSync(copy.fd).mtimeMs < lastMs) futimesSync(copy.fd, new Date(), new Date(lastMs + 1));
  imitate(draft, path, statSync(toFsPath(path)));

  const stamps = stampsAfter(series);
  for (;;) {
    // The record comes first, so that a kill leaves no backup without one.
    const stamp = stamps.next().value;
    if (exists(stem + stamp) || !origins.claim(stamp)) continue;
    if (claim(stem + stamp, copy.path)) return stem + stamp;
    origins.forget(stamp);
  }
}

/** Gives a file a name unless that is taken. A link does both in one step, where the file system has links. */
function claim(name: string, file: string): boolean {
  try {
    linkSync(toFsPath(file), toFsPath(name));
  } catch (error) {
    if (codeOf(error) === 'EEXIST' || exists(name)) return false;
    renameSync(toFsPath(file), toFsPath(name));
  }
  return true;
}
