import { readlinkSync, realpathSync } from 'node:fs';
import { fromBytes } from './bytes.ts';
import { isSameFile } from './compare.ts';
import { exists, isDirectory } from './kind.ts';
import { normalize } from './normalize.ts';
import { isAbsolute } from './parts.ts';
import { examine } from './stats.ts';

/** Options of {@link canonical}. */
export interface CanonicalOptions {
  /** Lets any component be absent, as `realpath -m` does, or with `'last'` only the final one, as `readlink -f` does. */
  allowMissing?: boolean | 'last' | undefined;
}

/** Linux, too, takes a longer chain of symlinks for a loop. */
const MAX_LINKS = 40;

/**
 * Gives the absolute form of a path that exists, leaving symlinks as they are. A relative path starts at `$PWD` when
 * that names the current directory. Where a `..` after a symlink would make the result another file, it is the
 * canonical path instead.
 *
 * @shell path_absolute
 * @example
 * ```ts
 * absolute('/etc/./passwd'); // => '/etc/passwd'
 * absolute('no-such-file'); // => undefined
 * ```
 */
export function absolute(path: string): string | undefined {
  if (!exists(path)) return undefined;
  const joined = normalize(isAbsolute(path) ? path : `${logicalDirectory()}/${path}`);
  return isSameFile(joined, path) ? joined : canonical(path);
}

/**
 * Gives the absolute path with every symlink resolved, as `realpath -e` does. An empty path, an absent one and a
 * symlink loop have none.
 *
 * @shell path_canonical, realpath_portable_follow
 * @example
 * ```ts
 * import { symlinkSync } from 'node:fs';
 *
 * symlinkSync('/no/such/release', 'current');
 * canonical('current'); // => undefined
 * canonical('current/bin', { allowMissing: true }); // => '/no/such/release/bin'
 * ```
 */
export function canonical(path: string, { allowMissing = false }: CanonicalOptions = {}): string | undefined {
  const real = examine(path, (name) => fromBytes(realpathSync.native(name, { encoding: 'buffer' })));
  // For the descriptor of a pipe or of a removed file, Bun gives the kernel's description of it.
  if (real !== undefined && isAbsolute(real) && (!real.endsWith(' (deleted)') || exists(real))) return real;
  return allowMissing && path !== '' ? resolveMissing(path, allowMissing) : undefined;
}

function logicalDirectory(): string | undefined {
  const { PWD = '' } = process.env;
  return isAbsolute(PWD) && isSameFile(PWD, '.') ? PWD : canonical('.');
}

/** Resolves a component at a time, which the system will not do past one that is absent. */
function resolveMissing(path: string, allowMissing: true | 'last'): string | undefined {
  const start = isAbsolute(path) ? '/' : canonical('.');
  if (start === undefined) return undefined;
  const pending = names(path).reverse();
  let resolved = names(start);
  let links = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (allowMissing === 'last' && !isDirectory(`/${resolved.join('/')}`)) return undefined;
    if (name === '.') continue;
    if (name === '..') {
      resolved.pop();
      continue;
    }
    const target = examine(`/${[...resolved, name].join('/')}`, (link) =>
      fromBytes(readlinkSync(link, { encoding: 'buffer' })),
    );
    if (target === undefined) {
      resolved.push(name);
      continue;
    }
    if (++links > MAX_LINKS) return undefined;
    if (isAbsolute(target)) resolved = [];
    pending.push(...names(target).reverse());
  }
  const result = `/${resolved.join('/')}`;
  // What exists, yet did not resolve, is a file named as a directory: `file/`.
  return allowMissing === 'last' && exists(result) ? undefined : result;
}

function names(path: string): string[] {
  return path.split('/').filter((name) => name !== '');
}
