/** Options of the functions for search paths, which compare entries as plain text and change nothing. */
export interface PathOptions {
  /** The search path. The default is `PATH`. */
  path?: string | undefined;
}

/**
 * Lists the entries of a search path. An empty path has none.
 *
 * @shell sys_path_print
 * @example
 * ```ts
 * pathEntries({ path: '/bin::/sbin' }); // => ['/bin', '', '/sbin']
 * ```
 */
export function pathEntries({ path = process.env.PATH ?? '' }: PathOptions = {}): string[] {
  return path === '' ? [] : path.split(':');
}

/**
 * Tells whether a directory is an entry of a search path.
 *
 * @shell sys_path_contains
 * @example
 * ```ts
 * pathContains('/bin', { path: '/usr/bin:/bin' }); // => true
 * ```
 */
export function pathContains(dir: string, options: PathOptions = {}): boolean {
  return pathEntries(options).includes(dir);
}

/**
 * Gives a search path with a directory in front, unless it is an entry already.
 *
 * @throws RangeError if the directory is empty or holds a colon.
 * @shell sys_path_prepend
 * @example
 * ```ts
 * pathPrepend('/opt/bin', { path: '/bin' }); // => '/opt/bin:/bin'
 * ```
 */
export function pathPrepend(dir: string, options: PathOptions = {}): string {
  return [...toAdd(dir, options), ...pathEntries(options)].join(':');
}

/**
 * Gives a search path with a directory at its end, unless it is an entry already.
 *
 * @throws RangeError if the directory is empty or holds a colon.
 * @shell sys_path_append
 * @example
 * ```ts
 * pathAppend('/opt/bin', { path: '' }); // => '/opt/bin'
 * ```
 */
export function pathAppend(dir: string, options: PathOptions = {}): string {
  return [...pathEntries(options), ...toAdd(dir, options)].join(':');
}

/**
 * Gives a search path without a directory.
 *
 * @shell sys_path_remove, sys_path_derecurse
 * @example
 * ```ts
 * pathRemove('/a', { path: '/a:/b:/a' }); // => '/b'
 * ```
 */
export function pathRemove(dir: string, options: PathOptions = {}): string {
  return pathEntries(options)
    .filter((entry) => entry !== dir)
    .join(':');
}

/**
 * Gives a search path with the first of each entry, and no empty ones.
 *
 * @shell sys_path_dedup
 * @example
 * ```ts
 * pathDedup({ path: '/b::/a:/b' }); // => '/b:/a'
 * ```
 */
export function pathDedup(options: PathOptions = {}): string {
  return [...new Set(pathEntries(options))].filter((entry) => entry !== '').join(':');
}

function toAdd(dir: string, options: PathOptions): string[] {
  // An empty entry would put the current directory on the path.
  if (dir === '' || dir.includes(':'))
    throw new RangeError(
      `Cannot add to a search path: a directory must not be empty or hold a colon, got ${JSON.stringify(dir)}`,
    );
  return pathContains(dir, options) ? [] : [dir];
}
