import { accessSync, constants } from 'node:fs';
import { examine, stats } from './stats.ts';

/** Options of {@link isOwned}. */
export interface OwnedOptions {
  /** Whether to compare the file's user, which is the default, or its group. */
  by?: 'user' | 'group' | undefined;
}

const ACCESS = { r: 'R_OK', w: 'W_OK', x: 'X_OK' } as const;

type Access = keyof typeof ACCESS;

/**
 * Tells whether this process may read a path, as `test -r` does.
 *
 * @shell path_is_readable
 * @example
 * ```ts
 * isReadable('/etc/passwd'); // => true
 * ```
 */
export function isReadable(path: string): boolean {
  return allows(path, 'r');
}

/**
 * Tells whether this process may write to a path, as `test -w` does: false for one that does not exist yet.
 *
 * @shell path_is_writeable
 * @example
 * ```ts
 * isWriteable('/dev/null'); // => true
 * ```
 */
export function isWriteable(path: string): boolean {
  return allows(path, 'w');
}

/**
 * Tells whether this process may run a file or enter a directory, as `test -x` does.
 *
 * @shell path_is_executable
 * @example
 * ```ts
 * isExecutable('/bin/sh'); // => true
 * ```
 */
export function isExecutable(path: string): boolean {
  return allows(path, 'x');
}

/**
 * Tells whether a path has the set-user-ID bit, as `test -u` does.
 *
 * @shell path_is_setuid
 * @example
 * ```ts
 * isSetuid('/etc/passwd'); // => false
 * ```
 */
export function isSetuid(path: string): boolean {
  return hasModeBit(path, 0o4000n);
}

/**
 * Tells whether a path has the set-group-ID bit, as `test -g` does.
 *
 * @shell path_is_setgid
 * @example
 * ```ts
 * isSetgid('/etc/passwd'); // => false
 * ```
 */
export function isSetgid(path: string): boolean {
  return hasModeBit(path, 0o2000n);
}

/**
 * Tells whether a path has the sticky bit, as `test -k` does.
 *
 * @shell path_is_sticky
 * @example
 * ```ts
 * isSticky('/etc'); // => false
 * ```
 */
export function isSticky(path: string): boolean {
  return hasModeBit(path, 0o1000n);
}

/**
 * Tells whether a path belongs to the effective user, as `test -O` does, or to the effective group, as `test -G` does.
 *
 * @shell path_is_owned
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('mine', '');
 * isOwned('mine'); // => true
 * ```
 */
export function isOwned(path: string, { by = 'user' }: OwnedOptions = {}): boolean {
  const file = stats(path);
  if (!file) return false;
  return by === 'group' ? Number(file.gid) === process.getegid?.() : Number(file.uid) === process.geteuid?.();
}

function allows(path: string, access: Access): boolean {
  // Deno's `access` guesses from the mode, and is wrong for root, a group, an ACL and a symlink.
  if (process.versions.deno) return stats(path) !== undefined && shellAllows(path, access);
  const allowed = examine(path, (name) => {
    accessSync(name, constants[ACCESS[access]]);
    return true;
  });
  return allowed ?? false;
}

function shellAllows(path: string, access: Access): boolean {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, error } = spawnSync('/bin/sh', ['-c', `test -${access} "$1"`, 'sh', path], { stdio: 'ignore' });
  if (error) throw error;
  return status === 0;
}

function hasModeBit(path: string, bit: bigint): boolean {
  return ((stats(path)?.mode ?? 0n) & bit) !== 0n;
}
