import { isAbsolute, withoutTrailingSlashes } from './parts.ts';

/**
 * Removes `.`, `..` and repeated slashes without touching the disk. A relative path keeps the `..` that climb above
 * its start.
 *
 * @throws RangeError if the path is empty.
 *
 * @shell path_normalize
 * @example
 * ```ts
 * normalize('/srv//app/../logs/'); // => '/srv/logs'
 * normalize('../a/../../b'); // => '../../b'
 * ```
 */
export function normalize(path: string): string {
  refuseEmpty(path, 'normalize a path');
  const joined = components(path).join('/');
  return isAbsolute(path) ? `/${joined}` : joined || '.';
}

/**
 * Gives the way from one directory to a path, without touching the disk.
 *
 * @throws RangeError if a path is empty, or the answer would depend on the current directory: when only one path is
 * absolute, or `from` climbs higher than `to`.
 *
 * @shell path_relative
 * @example
 * ```ts
 * relative('/srv/app', '/srv/logs/app.log'); // => '../logs/app.log'
 * ```
 */
export function relative(from: string, to: string): string {
  const action = 'make a relative path';
  const received = `${JSON.stringify(from)} and ${JSON.stringify(to)}`;
  for (const path of [from, to]) refuseEmpty(path, action);
  if (isAbsolute(from) !== isAbsolute(to)) {
    throw new RangeError(`Cannot ${action}: both paths must be absolute or both relative, got ${received}`);
  }
  const [start, end] = [components(from), components(to)];
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  if (start[shared] === '..') {
    throw new RangeError(`Cannot ${action}: the first path must not climb higher than the second, got ${received}`);
  }
  return [...start.slice(shared).fill('..'), ...end.slice(shared)].join('/') || '.';
}

/**
 * Makes a path end in exactly one slash.
 *
 * @throws RangeError if the path is empty.
 *
 * @shell path_with_trailing_slash
 * @example
 * ```ts
 * withTrailingSlash('/srv/app'); // => '/srv/app/'
 * ```
 */
export function withTrailingSlash(path: string): string {
  refuseEmpty(path, 'add a trailing slash');
  return `${withoutTrailingSlashes(path)}/`;
}

/**
 * Removes the slashes that end a path. The root stays `/`.
 *
 * @throws RangeError if the path is empty.
 *
 * @shell path_strip_trailing_slash
 * @example
 * ```ts
 * stripTrailingSlash('/srv/app//'); // => '/srv/app'
 * ```
 */
export function stripTrailingSlash(path: string): string {
  refuseEmpty(path, 'strip trailing slashes');
  return withoutTrailingSlashes(path) || '/';
}

/** Keeps an unset variable from turning into `.` or `/`. */
function refuseEmpty(path: string, action: string): void {
  if (path === '') throw new RangeError(`Cannot ${action}: the path must not be empty`);
}

function components(path: string): string[] {
  const kept: string[] = [];
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') kept.push(name);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!isAbsolute(path)) kept.push(name);
  }
  return kept;
}
