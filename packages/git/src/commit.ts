import { ask, type GitOptions } from './question.ts';

const MIN_DIGITS = 7;

/** Each of the user's settings that would change which commit is found, or how it is printed, is overridden. */
const NEWEST = ['-c', 'log.follow=false', 'log', '-1', '--no-show-signature', '--encoding=UTF-8', '--format=%ct %H %P'];

/**
 * Gives the abbreviated name of the commit that is checked out, in seven digits or more. There is none before the first
 * commit.
 *
 * @shell git_short_sha
 * @example
 * ```ts
 * shortSha(); // e.g. '3f9c2e1'
 * ```
 */
export function shortSha(options: GitOptions = {}): string | undefined {
  const abbreviated = (flag: string) => ask(['rev-parse', flag, '--verify', '--quiet', 'HEAD'], options);
  const usual = abbreviated('--short');
  return usual !== undefined && usual.length < MIN_DIGITS ? abbreviated(`--short=${MIN_DIGITS}`) : usual;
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
 * @throws Error if the history is cut off before that commit can be told, as in a shallow clone.
 * @shell git_newest_commit_date
 * @example
 * ```ts
 * newestCommitDate('CHANGELOG.md')?.toISOString(); // e.g. '2023-11-14T22:13:20.000Z'
 * ```
 */
export function newestCommitDate(path: string, options: GitOptions = {}): Date | undefined {
  const [seconds, commit, parent] = ask([...NEWEST, '--', path], options)?.split(' ') ?? [];
  if (!commit) return undefined;
  // The commit at which history is cut off seems to have added every file.
  if (!parent && hasParent(commit, options)) {
    throw new Error(
      `Cannot date ${JSON.stringify(path)}: the history must reach its last change, got one that is cut off at ` +
        `${commit.slice(0, MIN_DIGITS)}; in a shallow clone, run git fetch --unshallow`,
    );
  }
  return new Date(Number(seconds) * 1000);
}

/** Whether a commit was made with a parent, which a shallow clone or a graft may hide. */
function hasParent(commit: string, options: GitOptions): boolean {
  return /^tree \w+\nparent /.test(ask(['--no-replace-objects', 'cat-file', 'commit', commit], options) ?? '');
}
