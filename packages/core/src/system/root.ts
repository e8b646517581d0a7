import { lstatSync, readlinkSync, type Stats, statSync } from 'node:fs';

/** Options of a function that reads the system's files. */
export interface Root {
  /** A folder to read in place of `/`, such as a mounted host or a fixture tree. */
  root?: string | undefined;
}

/** Linux, too, takes a longer chain of symlinks for a loop. */
const MAX_LINKS = 40;

/**
 * Gives the path at which to open one of the system's files. With a root, symlinks and `..` resolve as they would
 * after `chroot`, and so never lead out of it. Without one, the file system is not consulted.
 *
 * The file need not exist: opening the result then fails as it would inside the root. To read a symlink itself,
 * resolve its folder and add its name.
 *
 * @param path - Taken from the root, whether or not it starts with `/`.
 * @throws Error if the root is not a folder, or, with the code `ELOOP`, if the path holds a symlink loop.
 * @throws Error for a file of `/proc` or `/sys` on a system that is not Linux, unless there is a root.
 * @example
 * ```ts
 * import { mkdirSync, symlinkSync } from 'node:fs';
 *
 * mkdirSync('host/etc', { recursive: true });
 * symlinkSync('/usr/lib/os-release', 'host/etc/os-release');
 * resolveInRoot('etc/os-release', { root: 'host' }); // => 'host/usr/lib/os-release'
 * resolveInRoot('etc/os-release'); // => '/etc/os-release'
 * ```
 */
export function resolveInRoot(path: string, { root }: Root = {}): string {
  if (root === undefined) return onThisMachine(path.startsWith('/') ? path : `/${path}`);
  if (!examine(root, statSync)?.isDirectory()) {
    throw new Error(`Cannot read under a root: it must be a folder, got ${JSON.stringify(root)}`);
  }

  const base = root.endsWith('/') ? root : `${root}/`;
  const pending = path.split('/').reverse();
  let folders: string[] = [];
  let links = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (name === '..') folders.pop();
    if (name === '..' || name === '.' || name === '') continue;

    const place = base + [...folders, name].join('/');
    const stats = examine(place, lstatSync);
    if (stats?.isDirectory()) {
      folders.push(name);
    } else if (stats?.isSymbolicLink()) {
      if (++links > MAX_LINKS) throw loopError(path);
      const target = readlinkSync(place);
      if (target.startsWith('/')) folders = [];
      pending.push(...target.split('/').reverse());
    } else {
      // The system goes no further than this. What is left must not climb out if a caller tidies the result.
      return [place, ...pending.reverse().map((rest) => (rest === '..' ? '.' : rest))].join('/');
    }
  }
  return base + folders.join('/');
}

function onThisMachine(path: string): string {
  if (process.platform === 'linux' || !/^\/(proc|sys)(\/|$)/.test(path)) return path;
  throw new Error(`Cannot read ${path}: only Linux has it, and this is ${process.platform}`);
}

function examine(path: string, stat: (path: string) => Stats | undefined): Stats | undefined {
  try {
    return stat(path);
  } catch {
    return undefined;
  }
}

function loopError(path: string): Error {
  const rule = `a path may pass through at most ${MAX_LINKS} symlinks`;
  return Object.assign(new Error(`Cannot read under a root: ${rule}, got ${JSON.stringify(path)}`), { code: 'ELOOP' });
}
