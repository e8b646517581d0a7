import { ask, type GitOptions } from './question.ts';

/** Options of {@link tags}. */
export interface TagsOptions extends GitOptions {
  /** Keeps the tags that match this glob, such as `v1.*`. */
  pattern?: string | undefined;
}

/** What a tag is sorted by. A number comes before any text, and the shorter of two lists that begin alike is first. */
type Key = bigint | string | Key[];

const PRERELEASE = /^(?:-|[._]?(?:alpha|beta|rc|pre|dev))/i;

/**
 * Lists the tags in the order of their versions, so that the newest is last. A pre-release comes before its release, and
 * a `v` does not count. Tags with no number come first, and those with another prefix, as `api-1.2` has, stay together.
 *
 * @throws Error outside a repository.
 * @shell git_tags
 * @example
 * ```ts no-run
 * tags({ pattern: 'v*' }); // e.g. ['v1.9.0', 'v1.10.0-rc.1', 'v1.10.0']
 * ```
 */
export function tags({ pattern, ...options }: TagsOptions = {}): string[] {
  const args = ['-c', 'tag.sort=refname', 'tag', '--list', '--no-column', '--format=%(refname:strip=2)', '--'];
  const listed = ask(pattern === undefined ? args : [...args, pattern], options);
  if (listed === undefined) {
    const got = JSON.stringify(options.cwd ?? process.cwd());
    throw new Error(`Cannot list the tags: the directory must be in a git repository, got ${got}`);
  }
  return (listed.match(/[^\n]+/g) ?? [])
    .map((name) => ({ name, key: keyOf(name) }))
    .sort((a, b) => order(a.key, b.key))
    .map(({ name }) => name);
}

function keyOf(name: string): Key {
  const version = /(?<!\d)\d+(?:\.\d+)+/.exec(name) ?? /\d+/.exec(name);
  if (!version) return [0n, name];
  const prefix = name.slice(0, version.index).replace(/(?<![a-z])v$/i, '');
  const suffix = name.slice(version.index + version[0].length).replace(/\+.*/s, '');
  const numbers = partsOf(version[0].replace(/(?:\.0+)+$/, ''));
  return [1n, prefix, numbers, PRERELEASE.test(suffix) ? 0n : 1n, partsOf(suffix.replace(/^-/, '')), name];
}

function partsOf(text: string): Key {
  return (text.match(/\d+|[^\d.]+/g) ?? []).map((part) => (/\d/.test(part) ? BigInt(part) : part));
}

function order(a: Key, b: Key): number {
  if (Array.isArray(a) && Array.isArray(b)) {
    const orders = a.slice(0, b.length).map((each, at) => order(each, b[at] as Key));
    return orders.find((each) => each !== 0) ?? a.length - b.length;
  }
  if (typeof a !== typeof b) return typeof a === 'bigint' ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}
