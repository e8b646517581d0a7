import { opendirSync } from 'node:fs';
import { isDirectory, isFile } from './kind.ts';
import { dirname } from './parts.ts';
import { canonical } from './resolve.ts';
import { examine, stats } from './stats.ts';

/**
 * Tells whether a path exists and has a size above zero, as `test -s` does.
 *
 * @shell path_has_content
 * @example
 * ```ts
 * hasContent('/etc/passwd'); // => true
 * hasContent('/dev/null'); // => false
 * ```
 */
export function hasContent(path: string): boolean {
  return (stats(path)?.size ?? 0n) > 0n;
}

/**
 * Tells whether a path is a directory with no entries, hidden ones included. It reads one entry at most.
 *
 * @shell path_is_empty_dir
 * @example
 * ```ts
 * isEmptyDir('/etc'); // => false
 * ```
 */
export function isEmptyDir(path: string): boolean {
  const first = examine(path, (name) => {
    const directory = opendirSync(name, { bufferSize: 1 });
    try {
      return directory.readSync();
    } finally {
      directory.closeSync();
    }
  });
  return first === null;
}

/**
 * Tells whether a file or directory lies in a git work tree or a bare repository. It does not run `git`.
 *
 * @param path - The current directory when omitted or empty.
 *
 * @shell path_is_gitdir
 * @example
 * ```ts
 * import { mkdirSync } from 'node:fs';
 *
 * mkdirSync('project/.git', { recursive: true });
 * mkdirSync('project/src');
 * isGitdir('project/src'); // => true
 * ```
 */
export function isGitdir(path = '.'): boolean {
  for (let place = canonical(path || '.'); place; place = place === '/' ? undefined : dirname(place)) {
    if (isRepository(place)) return true;
  }
  return false;
}

function isRepository(place: string): boolean {
  if (isDirectory(`${place}/.git`) || isFile(`${place}/.git`)) return true;
  return isFile(`${place}/HEAD`) && isDirectory(`${place}/objects`) && isDirectory(`${place}/refs`);
}
