import { fchmodSync, fsyncSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, exists, isSameFile, toFsPath } from '@shellac/path';
import { withOpen, writeAll } from '../file/chunks.ts';
import { codeOf, succeeds } from '../file/errors.ts';
import { list, within } from '../file/listing.ts';
import { resolved } from '../file/place.ts';

/** What `.NAME.of.STAMP` says of the backup `NAME.bak.STAMP`. */
interface OriginRecord {
  /** The folder of the file, with symlinks resolved. */
  folder: string;
  /** The same from the folder of the backups, for when the two have been moved together. */
  relative: string;
}

/** Records which file the backups in a shared folder are of. One that lies beside its file needs no record. */
export class Origins {
  readonly #folder: string;
  readonly #name: string;
  /** Only for a shared folder. */
  readonly #relative: string | undefined;
  readonly #home: string;

  constructor(file: string, shared: string | undefined) {
    this.#folder = shared || dirname(file);
    this.#name = basename(file);
    this.#home = resolved(dirname(file));
    this.#relative = shared ? process.getBuiltinModule('node:path').relative(resolved(shared), this.#home) : undefined;
  }

  /** Whether a backup is of the file, or `undefined` if nothing tells. */
  isOwn(stamp: string): boolean | undefined {
    const path = this.#recordOf(stamp);
    let record: OriginRecord;
    try {
      record = JSON.parse(readFileSync(toFsPath(path), 'utf8'));
    } catch (cause) {
      if (codeOf(cause) === 'ENOENT') return this.#relative === undefined || undefined;
      throw new Error(`Cannot tell which file a backup is of: its record must be readable JSON, got ${path}`, {
        cause,
      });
    }
    const { folder, relative } = record;
    if (folder === this.#home || isSameFile(folder, this.#home)) return true;
    return relative === (this.#relative ?? '') && !exists(folder);
  }

  /** Notes that the backup which is about to get a stamp is of the file, unless that stamp is taken. */
  claim(stamp: string): boolean {
    if (this.#relative === undefined) return !exists(this.#recordOf(stamp));
    const record: OriginRecord = { folder: this.#home, relative: this.#relative };
    return succeeds(['EEXIST'], () =>
      withOpen(this.#recordOf(stamp), 'wx', (fd) => {
        // Whoever restores from the folder must be able to tell that this backup is not theirs.
        succeeds(['EPERM'], () => fchmodSync(fd, 0o644));
        writeAll(fd, Buffer.from(`${JSON.stringify(record)}\n`));
        fsyncSync(fd);
      }),
    );
  }

  forget(stamp: string): void {
    succeeds(['EPERM', 'EACCES'], () => rmSync(toFsPath(this.#recordOf(stamp)), { force: true }));
  }

  /** Removes the records of backups that are gone. One that has only been compressed may come back. */
  prune(): void {
    const names = list(this.#folder).map(({ name }) => name);
    const stamps = (prefix: string) =>
      names.flatMap(
        (name) => (name.startsWith(prefix) && /^\d{8}-\d{6}(\.\d{3})?/.exec(name.slice(prefix.length))?.[0]) || [],
      );
    const kept = new Set(stamps(`${this.#name}.bak.`));
    for (const stamp of stamps(`.${this.#name}.of.`)) if (!kept.has(stamp)) this.forget(stamp);
  }

  /** It is hidden from a glob for the backups, and no longer than their names. */
  #recordOf(stamp: string): string {
    return within(this.#folder, `.${this.#name}.of.${stamp}`);
  }
}
