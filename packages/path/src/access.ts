import { accessSync, constants } from 'node:fs';
import { examine, stats } from './stats.ts';

/** Options of {@link isOwned}. */
export interface OwnedOptions {
  /** Whether to compare the file's user, which is the default, or its group. */
  by?: 'user' | 'group' | undefined;
}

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
  return allows(path, constants.R_OK);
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
  return allows(path, constants.W_OK);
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
  return allows(path, constants.X_OK);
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

function allows(path: string, access: number): boolean {
  const allowed = examine(path, (name) => {
    accessSync(name, access);
    return true;
  });
  return allowed ?? false;
}

function hasModeBit(path: string, bit: bigint): boolean {
  return ((stats(path)?.mode ?? 0n) & bit) !== 0n;
}
