import { ask, type GitOptions } from './question.ts';

/** Options of {@link changedFiles}. */
export interface ChangedFilesOptions extends GitOptions {
  /** The branch, tag or commit to compare with. The default is `HEAD`. */
  since?: string | undefined;
}

/** The user's settings could hide a submodule, or one name of a file that was moved. */
const EVERY_NAME = ['-z', '--no-renames', '--ignore-submodules=none'];

/**
 * Tells whether there is nothing to commit: nothing staged, nothing modified, and no untracked file that is not ignored.
 *
 * @throws Error outside a work tree, which is neither clean nor dirty.
 * @shell git_is_clean
 * @example
 * ```ts no-run
 * if (!isClean()) throw new Error('Commit your changes first');
 * ```
 */
export function isClean(options: GitOptions = {}): boolean {
  return statusOf('normal', options).length === 0;
}

/**
 * Lists the files of the whole work tree that differ from a commit, deleted and untracked ones too. They are sorted, and
 * relative to the top of the work tree.
 *
 * @throws Error outside a work tree, or if `since` names no commit.
 * @shell git_changed_files
 * @example
 * ```ts no-run
 * changedFiles({ since: 'v1.4.0' }); // e.g. ['CHANGELOG.md', 'src/main.ts']
 * ```
 */
export function changedFiles({ since = 'HEAD', ...options }: ChangedFilesOptions = {}): string[] {
  const entries = statusOf('all', options).filter((entry) => since === 'HEAD' || entry.startsWith('??'));
  const tracked = since === 'HEAD' ? [] : differingFrom(since, options);
  return [...new Set([...tracked, ...entries.map((entry) => entry.slice(3))])].sort();
}

/** Each entry is two letters, a space and a path. Unless told not to, git would rewrite its index. */
function statusOf(untracked: 'normal' | 'all', options: GitOptions): string[] {
  const args = ['--no-optional-locks', 'status', '--porcelain', `--untracked-files=${untracked}`, ...EVERY_NAME];
  const listed = ask(args, options);
  if (listed !== undefined) return namesIn(listed);
  const got = JSON.stringify(options.cwd ?? process.cwd());
  throw new Error(`Cannot look for changes: the directory must be in a work tree of git, got ${got}`);
}

function differingFrom(ref: string, options: GitOptions): string[] {
  const tree = /^[^-^]/.test(ref) && ask(['rev-parse', '--verify', '--quiet', `${ref}^{tree}`], options);
  if (!tree) throw new Error(`Cannot look for changes: the ref must name a commit, got ${JSON.stringify(ref)}`);
  const settings = ['-c', 'diff.relative=false', '-c', 'diff.autoRefreshIndex=true'];
  return namesIn(ask([...settings, 'diff', '--name-only', ...EVERY_NAME, tree, '--'], options) ?? '');
}

function namesIn(listed: string): string[] {
  return listed.split('\0').slice(0, -1);
}
