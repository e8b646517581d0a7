import { ProgramError, runProgramSync } from '@shellac/core';

/** Options of every function here. */
export interface GitOptions {
  /** The directory to ask in. The default is the current one. */
  cwd?: string | undefined;
}

/** The ways in which git gives up only because there is nothing to tell. */
const NO_ANSWER =
  /not a git repository|in a work tree|outside repository|any commits yet|bad default revision|No such remote|not a valid pathspec/i;

/** What git prints, less its final newline, or `undefined` if it has no answer. Paths are never patterns. */
export function ask(args: readonly string[], { cwd }: GitOptions): string | undefined {
  const result = runProgramSync('git', ['--literal-pathspecs', ...args], { cwd, env: { LC_ALL: 'C' } });
  if (result.status === 0) return result.stdout.replace(/\n$/, '');
  if (result.status < 128 || NO_ANSWER.test(result.stderr)) return undefined;
  // A repository that is damaged, or is another user's, is still there.
  throw new ProgramError('read the repository', { ...result, status: 1 });
}
