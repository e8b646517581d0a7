import { basename, resolve } from 'node:path';
import { ask, type GitOptions } from './question.ts';

/** Options of {@link remoteUrl}. */
export interface RemoteOptions extends GitOptions {
  /** The name of the remote. The default is `origin`. */
  remote?: string | undefined;
}

/**
 * Tells whether a directory is in a work tree, in its `.git` folder or in a bare repository.
 *
 * @shell git_is_repo
 * @example
 * ```ts
 * isRepo({ cwd: '/proc' }); // => false
 * ```
 */
export function isRepo(options: GitOptions = {}): boolean {
  return ask(['rev-parse', '--git-dir'], options) !== undefined;
}

/**
 * Gives the absolute, symlink-free path of the top of the work tree. A bare repository has none.
 *
 * @shell git_root, git_cd
 * @example
 * ```ts
 * root(); // e.g. '/srv/app'
 * ```
 */
export function root(options: GitOptions = {}): string | undefined {
  return ask(['rev-parse', '--show-toplevel'], options) || undefined;
}

/**
 * Gives the URL that a remote is fetched from.
 *
 * @shell git_remote_url
 * @example
 * ```ts
 * remoteUrl({ remote: 'upstream' }); // e.g. 'git@example.com:acme/app.git'
 * ```
 */
export function remoteUrl({ remote = 'origin', ...options }: RemoteOptions = {}): string | undefined {
  return ask(['remote', 'get-url', '--', remote], options);
}

/**
 * Gives the name in the URL of `origin`, less `.git`. Without an origin it is the name of the work tree's top folder,
 * and outside a work tree that of the directory.
 *
 * @shell git_repo_name
 * @example
 * ```ts
 * repoName({ cwd: '/proc' }); // => 'proc'
 * ```
 */
export function repoName(options: GitOptions = {}): string {
  const parts = remoteUrl(options)?.split(/[/:]/);
  const named = parts?.map((part) => part.replace(/\.git$/, '')).findLast((part) => part !== '');
  return named ?? basename(root(options) ?? resolve(options.cwd ?? '.'));
}
