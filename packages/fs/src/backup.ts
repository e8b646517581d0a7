import { fchmodSync, linkSync, mkdirSync, renameSync } from 'node:fs';
import { basename, dirname, exists, isFile, toBytes } from '@shellac/path';
import { readChunks } from './chunks.ts';
import { Draft } from './draft.ts';
import { codeOf, naming, systemError } from './errors.ts';
import { list, within } from './listing.ts';
import { PERMISSION_BITS } from './replacement.ts';
import { targetStats } from './stat.ts';
import { writeFile } from './write.ts';

/** Options of {@link backup}, {@link restore} and {@link isBackedUp}. */
export interface BackupOptions {
  /** The folder of the backups, by default `SHELLAC_BACKUP_DIR`. If that is empty too, they lie beside the file. */
  dir?: string | undefined;
}

/** A further one would have four digits, and sort before the others. */
const MAX_SERIAL = 999;

const SET_ID_BITS = 0o6000;

/**
 * Copies a regular file, with its mode, to `NAME.bak.YYYYMMDD-HHMMSS` in local time, and gives that path. If the name
 * is taken, `.001`, `.002` and so on are added. The copy gets its name only once it is whole.
 *
 * @shell fs_backup
 * @example
 * ```ts
 * writeFile('app.conf', 'port=80\n');
 * backup('app.conf', { dir: 'backups' }); // e.g. 'backups/app.conf.bak.20240131-093000'
 * ```
 */
export function backup(path: string, options: BackupOptions = {}): string {
  const stats = targetStats(path);
  if (stats.isDirectory()) throw systemError('EISDIR', 'open', path);
  if (!stats.isFile())
    throw new Error(`Cannot make a backup: it must be of a regular file, got ${JSON.stringify(path)}`);
  const dir = chosenFolder(options);
  if (dir) mkdirSync(toBytes(dir), { recursive: true });
  const stem = `${dir ? within(dir, basename(path)) : path}.bak.${timestamp(new Date())}`;

  const draft = new Draft(basename(path), [{ folder: dirname(stem), mode: 0o600 }]);
  try {
    for (const chunk of readChunks(path)) naming(stem, () => draft.write(chunk));
    return naming(stem, () => {
      const copy = draft.save();
      fchmodSync(copy.fd, modeForCopy(path));
      for (let serial = 0; serial <= MAX_SERIAL; serial++) {
        const name = serial === 0 ? stem : `${stem}.${String(serial).padStart(3, '0')}`;
        if (claim(name, copy.path)) return name;
      }
      throw systemError('EEXIST', 'link', stem);
    });
  } finally {
    draft.dispose();
  }
}

/**
 * Writes the last backup in name order over a file, as {@link writeFile} does, and gives the path of that backup, which
 * stays. A file that is gone comes back with the backup's mode. With no backup, it changes nothing.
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
export function restore(path: string, options: BackupOptions = {}): string | undefined {
  const last = lastBackup(path, options);
  if (last !== undefined) writeFile(path, readChunks(last), { mode: exists(path) ? undefined : modeForCopy(last) });
  return last;
}

/**
 * Tells whether a file, which need not exist, has a backup: a file with its name, `.bak.`, a digit and anything more.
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
  return lastBackup(path, options) !== undefined;
}

function chosenFolder({ dir }: BackupOptions): string | undefined {
  return dir ?? process.env.SHELLAC_BACKUP_DIR;
}

function lastBackup(path: string, options: BackupOptions): string | undefined {
  const folder = chosenFolder(options) || dirname(path);
  const prefix = `${basename(path)}.bak.`;
  try {
    return list(folder)
      .filter(({ name }) => name.startsWith(prefix) && /\d/.test(name.charAt(prefix.length)))
      .map(({ name }) => within(folder, name))
      .findLast(isFile);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The copy will be ours, so the set-ID bits of another's file would lend out our rights. */
function modeForCopy(path: string): number {
  const { mode, uid, gid } = targetStats(path);
  const isOurs = Number(uid) === process.geteuid?.() && Number(gid) === process.getegid?.();
  return Number(mode) & PERMISSION_BITS & (isOurs ? PERMISSION_BITS : ~SET_ID_BITS);
}

/** Gives a file a name unless that is taken. A link does both in one step, where the file system has links. */
function claim(name: string, file: string): boolean {
  try {
    linkSync(toBytes(file), toBytes(name));
  } catch (error) {
    if (codeOf(error) === 'EEXIST' || exists(name)) return false;
    renameSync(toBytes(file), toBytes(name));
  }
  return true;
}

function timestamp(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
}
