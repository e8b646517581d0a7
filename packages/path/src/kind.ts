import { linkStats, stats } from './stats.ts';

/**
 * Tells whether anything has this path, as `test -e` does. A dangling symlink does not exist.
 *
 * @shell path_exists
 * @example
 * ```ts
 * exists('/etc/passwd'); // => true
 * exists('/no/such/file'); // => false
 * ```
 */
export function exists(path: string): boolean {
  return stats(path) !== undefined;
}

/**
 * Tells whether a path is a regular file, or a symlink to one, as `test -f` does.
 *
 * @shell path_is_file
 * @example
 * ```ts
 * isFile('/etc/passwd'); // => true
 * isFile('/dev/null'); // => false
 * ```
 */
export function isFile(path: string): boolean {
  return stats(path)?.isFile() ?? false;
}

/**
 * Tells whether a path is a directory, or a symlink to one, as `test -d` does.
 *
 * @shell path_is_directory
 * @example
 * ```ts
 * isDirectory('/etc'); // => true
 * ```
 */
export function isDirectory(path: string): boolean {
  return stats(path)?.isDirectory() ?? false;
}

/**
 * Tells whether a path is a symlink, even one whose target is gone, as `test -L` does.
 *
 * @shell path_is_symlink
 * @example
 * ```ts
 * import { symlinkSync } from 'node:fs';
 *
 * symlinkSync('releases/42', 'current');
 * isSymlink('current'); // => true
 * ```
 */
export function isSymlink(path: string): boolean {
  return linkStats(path)?.isSymbolicLink() ?? false;
}

/**
 * Tells whether a path is a regular file that has more than one name.
 *
 * @shell path_is_hardlink
 * @example
 * ```ts
 * import { linkSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('original', '');
 * linkSync('original', 'twin');
 * isHardlink('original'); // => true
 * ```
 */
export function isHardlink(path: string): boolean {
  const file = stats(path);
  return file?.isFile() === true && file.nlink > 1n;
}

/**
 * Tells whether a path is a block device, as `test -b` does.
 *
 * @shell path_is_block_device
 * @example
 * ```ts
 * isBlockDevice('/dev/null'); // => false
 * ```
 */
export function isBlockDevice(path: string): boolean {
  return stats(path)?.isBlockDevice() ?? false;
}

/**
 * Tells whether a path is a character device, as `test -c` does.
 *
 * @shell path_is_char_device
 * @example
 * ```ts
 * isCharDevice('/dev/null'); // => true
 * ```
 */
export function isCharDevice(path: string): boolean {
  return stats(path)?.isCharacterDevice() ?? false;
}

/**
 * Tells whether a path is a named pipe, as `test -p` does. The pipe is not opened.
 *
 * @shell path_is_fifo
 * @example
 * ```ts
 * isFifo('/etc/passwd'); // => false
 * ```
 */
export function isFifo(path: string): boolean {
  return stats(path)?.isFIFO() ?? false;
}

/**
 * Tells whether a path is a Unix socket, as `test -S` does.
 *
 * @shell path_is_socket
 * @example
 * ```ts
 * isSocket('/etc/passwd'); // => false
 * ```
 */
export function isSocket(path: string): boolean {
  return stats(path)?.isSocket() ?? false;
}
