import { type ChangeOptions, change, isDryRun, ProgramError, runProgram, type WaitOptions } from '@shellac/core';
import { assumesEarlierStep } from '@shellac/core/internal';
import { foreignVariables } from './environment.ts';
import { ask, type GitOptions } from './question.ts';

/** Options of {@link deleteBranch}. */
export interface DeleteBranchOptions extends GitOptions, WaitOptions, ChangeOptions {
  /** Whether to delete the local branch, which is the default, the one on `origin`, or one and then the other. */
  where?: 'local' | 'remote' | 'both' | undefined;
  /** With `inherit`, git prints, and asks for credentials, on this process's own streams. */
  output?: 'capture' | 'inherit' | undefined;
}

const ORIGIN = 'refs/remotes/origin/';

/** The user's settings could make a push send tags or submodules as well. */
const PUSH_DELETE = ['push', '--delete', '--no-follow-tags', '--recurse-submodules=no'];

const USUAL_DEFAULTS = ['main', 'master', 'trunk', 'develop'];

/**
 * Gives the branch that is checked out, even before its first commit. A detached HEAD has none.
 *
 * @shell git_current_branch
 * @example
 * ```ts
 * currentBranch(); // e.g. 'main'
 * ```
 */
export function currentBranch(options: GitOptions = {}): string | undefined {
  return target('HEAD', 'refs/heads/', options);
}

/**
 * Gives the branch that `origin/HEAD` points to or, if there is no such branch, the first of `main`, `master`, `trunk`
 * and `develop` that is a local branch. The remote is not asked.
 *
 * @shell git_default_branch
 * @example
 * ```ts
 * defaultBranch(); // e.g. 'main'
 * ```
 */
export function defaultBranch(options: GitOptions = {}): string | undefined {
  // It dangles once the branch has been renamed on the remote and pruned here.
  const named = target(`${ORIGIN}HEAD`, ORIGIN, options);
  if (named !== undefined && exists(ORIGIN + named, options)) return named;
  return USUAL_DEFAULTS.find((name) => exists(`refs/heads/${name}`, options));
}

/**
 * Deletes a branch, merged or not. With `both`, the remote one is deleted even if the local one could not be.
 *
 * @throws ProgramError with git's message if a deletion fails, or there is no such branch.
 * @shell git_delete_branch
 * @example
 * ```ts no-run
 * await deleteBranch('feature/done', { where: 'both', timeoutMs: 30_000 });
 * ```
 */
export async function deleteBranch(
  branch: string,
  { where = 'local', ...options }: DeleteBranchOptions = {},
): Promise<void> {
  if (branch === '') throw new RangeError('Cannot delete a branch: the name must not be empty');
  const local = [['branch', '--delete', '--force', '--', branch]];
  const remote = [
    // Only for a name that is not in full does git check that the remote has it.
    [...PUSH_DELETE, '--dry-run', '--quiet', '--no-verify', '--', 'origin', `heads/${branch}`],
    // In full, so that a tag of the same name is never deleted in its place.
    [...PUSH_DELETE, '--', 'origin', `refs/heads/${branch}`],
  ];
  const places = { local: [local], remote: [remote], both: [local, remote] }[where];
  if (!places)
    throw new RangeError(`Cannot delete a branch: where must be local, remote or both, got ${JSON.stringify(where)}`);

  const action = `delete the branch ${branch}${{ local: '', remote: ' on origin', both: ' here and on origin' }[where]}`;
  // In a real run git says so itself.
  const isMissing = where !== 'remote' && isDryRun(options) && !exists(`refs/heads/${branch}`, options);
  if (isMissing && assumesEarlierStep(action, 'such branch', options)) return;
  await change(action, options, () => deleteIn(places, branch, options));
}

/** Runs the steps for each place. A failure ends those of its own place only. */
async function deleteIn(places: readonly string[][][], branch: string, options: DeleteBranchOptions): Promise<void> {
  let failure: ProgramError | undefined;
  for (const steps of places) {
    for (const args of steps) {
      const result = await runProgram('git', args, { ...options, unset: foreignVariables(options.cwd) });
      if (result.status === 0) continue;
      failure ??= new ProgramError(`delete the branch ${branch}`, result);
      break;
    }
  }
  if (failure) throw failure;
}

function exists(ref: string, options: GitOptions): boolean {
  return ask(['show-ref', '--verify', '--quiet', ref], options) !== undefined;
}

/** What a symbolic ref points to under `prefix`. git's own short form differs when a tag has the same name. */
function target(ref: string, prefix: string, options: GitOptions): string | undefined {
  const full = ask(['symbolic-ref', '--quiet', ref], options);
  return full?.startsWith(prefix) ? full.slice(prefix.length) : undefined;
}
