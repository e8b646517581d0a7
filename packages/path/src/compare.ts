import { stats } from './stats.ts';

/**
 * Tells whether a path was modified after another, to the nanosecond. Unlike `test -nt`, it is false when either is
 * absent.
 *
 * @shell path_is_newer
 * @example
 * ```ts
 * import { utimesSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.o', '');
 * utimesSync('app.o', 0, 0);
 * writeFileSync('app.c', '');
 * isNewer('app.c', 'app.o'); // => true
 * ```
 */
export function isNewer(path: string, other: string): boolean {
  const [first, second] = [stats(path), stats(other)];
  return first !== undefined && second !== undefined && first.mtimeNs > second.mtimeNs;
}

/**
 * Tells whether a path was modified before another: {@link isNewer} with the two exchanged.
 *
 * @shell path_is_older
 * @example
 * ```ts
 * import { utimesSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.o', '');
 * utimesSync('app.o', 0, 0);
 * writeFileSync('app.c', '');
 * isOlder('app.o', 'app.c'); // => true
 * ```
 */
export function isOlder(path: string, other: string): boolean {
  return isNewer(other, path);
}

/**
 * Tells whether two paths lead to one file, as `test -ef` does. A symlink is the same file as its target.
 *
 * @shell path_is_same_file
 * @example
 * ```ts
 * isSameFile('/etc/passwd', '/etc/../etc/passwd'); // => true
 * ```
 */
export function isSameFile(path: string, other: string): boolean {
  const [first, second] = [stats(path), stats(other)];
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

/**
 * Tells whether a path was modified after it was last read, as `test -N` does.
 *
 * @shell path_is_modified_since_read
 * @example
 * ```ts
 * import { utimesSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('mailbox', 'new mail');
 * utimesSync('mailbox', 0, new Date());
 * isModifiedSinceRead('mailbox'); // => true
 * ```
 */
export function isModifiedSinceRead(path: string): boolean {
  const file = stats(path);
  return file !== undefined && file.mtimeNs > file.atimeNs;
}
