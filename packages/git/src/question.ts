import { ProgramError, runProgramSync } from '@shellac/core';

/** Options of every function here. */
export interface GitOptions {
  /** The directory to ask in. The default is the current one. */
  cwd?: string | undefined;
}

/** What git prints, less its final newline, or `undefined` if it has no answer. Paths are never patterns. */
export function ask(args: readonly string[], { cwd }: GitOptions): string | undefined {
  const result = runProgramSync('git', ['--literal-pathspecs', ...args], { cwd });
  if (result.status === 0) return result.stdout.replace(/\n$/, '');
  // There is a repository, but it is another user's. The name of the setting is the same in every language.
  if (result.stderr.includes('safe.directory')) throw new ProgramError('read the repository', { ...result, status: 1 });
  return undefined;
}
