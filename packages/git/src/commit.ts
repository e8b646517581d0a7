import { ask, type GitOptions } from './question.ts';

/**
 * Gives the abbreviated name of the commit that is checked out. There is none before the first commit.
 *
 * @shell git_short_sha
 * @example
 * ```ts
 * shortSha(); // e.g. '3f9c2e1'
 * ```
 */
export function shortSha(options: GitOptions = {}): string | undefined {
  return ask(['rev-parse', '--short', '--verify', '--quiet', 'HEAD'], options);
}

/**
 * Tells whether a file is in the index, or a folder has something in it. The path is literal, never a pattern.
 *
 * @shell git_is_tracked
 * @example
 * ```ts
 * isTracked('.env'); // => false
 * ```
 */
export function isTracked(path: string, options: GitOptions = {}): boolean {
  return ask(['ls-files', '--error-unmatch', '--', path], options) !== undefined;
}

/**
 * Gives the committer date of the last commit that touched a path, which is literal.
 *
 * @shell git_newest_commit_date
 * @example
 * ```ts
 * newestCommitDate('CHANGELOG.md')?.toISOString(); // e.g. '2023-11-14T22:13:20.000Z'
 * ```
 */
export function newestCommitDate(path: string, options: GitOptions = {}): Date | undefined {
  const seconds = ask(['log', '-1', '--no-show-signature', '--format=%ct', '--', path], options);
  return seconds ? new Date(Number(seconds) * 1000) : undefined;
}
