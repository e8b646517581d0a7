import { systemError } from './errors.ts';
import { linkStats, PERMISSION_BITS, targetStats } from './inode.ts';
import { userName } from './owner.ts';

/** What {@link stat} tells of a path. */
export interface FileStat {
  /** When it was last read. */
  atime: Date;
  /** When its content or its attributes last changed. */
  ctime: Date;
  /** When its content last changed. */
  mtime: Date;
  /** In bytes. */
  size: number;
  /** As {@link whoowns} gives it. It is looked up only if it is read. */
  readonly owner: string;
}

/**
 * Gives the times, size and owner of a path. A symlink is described itself, not its target.
 *
 * @shell fs_stat
 * @example
 * ```ts
 * writeFile('notes.txt', 'héllo');
 * stat('notes.txt').size; // => 6
 * stat('notes.txt').owner; // e.g. 'deploy'
 * ```
 */
export function stat(path: string): FileStat {
  const { atimeNs, ctimeNs, mtimeNs, size, uid } = linkStats(path);
  let owner: string | undefined;
  return {
    atime: dateOf(atimeNs),
    ctime: dateOf(ctimeNs),
    mtime: dateOf(mtimeNs),
    size: Number(size),
    get owner() {
      owner ??= userName(Number(uid));
      return owner;
    },
  };
}

/**
 * Names the user who owns a path, or gives the uid in decimal if it has no name. A symlink is not followed. The name
 * comes from the system's user database, so it may be one of LDAP.
 *
 * @throws Error if the owner is another user and `getent` cannot be run.
 *
 * @shell whoowns
 * @example
 * ```ts
 * whoowns('/etc/passwd'); // e.g. 'root'
 * ```
 */
export function whoowns(path: string): string {
  return stat(path).owner;
}

/**
 * Gives the whole seconds since a path was modified, which are negative for a time in the future. Symlinks are
 * followed.
 *
 * @shell fs_file_age
 * @example
 * ```ts
 * touch('cache.json');
 * fileAge('cache.json') > 3600; // => false
 * ```
 */
export function fileAge(path: string): number {
  const { mtimeMs } = targetStats(path);
  return Number((BigInt(Date.now()) - mtimeMs) / 1000n);
}

/**
 * Gives the size of a file in bytes. Symlinks are followed.
 *
 * @throws Node's error with the code `EISDIR` for a directory.
 *
 * @shell fs_file_size
 * @example
 * ```ts
 * writeFile('notes.txt', 'hello\n');
 * fileSize('notes.txt'); // => 6
 * ```
 */
export function fileSize(path: string): number {
  const stats = targetStats(path);
  if (stats.isDirectory()) throw systemError('EISDIR', 'stat', path);
  return Number(stats.size);
}

/**
 * Gives the permission bits of a path, with the set-ID and sticky bits. A symlink is not followed.
 *
 * @shell fs_permissions
 * @example
 * ```ts
 * writeFile('id_ed25519', '', { mode: 0o600 });
 * permissions('id_ed25519'); // => 0o600
 * ```
 */
export function permissions(path: string): number {
  return Number(linkStats(path).mode) & PERMISSION_BITS;
}

/** Rounds down, where Node's own dates can be rounded up into the next second. */
function dateOf(nanoseconds: bigint): Date {
  return new Date(Number(nanoseconds / 1_000_000n) - (nanoseconds % 1_000_000n < 0n ? 1 : 0));
}
