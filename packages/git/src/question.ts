import { ProgramError, runProgramSync } from '@shellac/core';
import { foreignVariables } from './environment.ts';

/** Options of every function here. */
export interface GitOptions {
  /** The directory to ask in. The default is the current one, and `GIT_DIR` and its kin do not reach another. */
  cwd?: string | undefined;
}

/** The ways in which git gives up only because there is nothing to tell. */
const NO_ANSWER =
  /^(?:fatal|error): .*(?:not a git repository|in a work tree|outside repository|any commits yet|bad default revision|No such remote|not a valid pathspec|did not match any file)/im;

/** A line of stderr that is more than advice or a trace. */
const COMPLAINT = /^(?!warning:|hint:|\d\d:\d\d:\d\d)./m;

/** git refuses to combine literal paths with any other way of matching them. */
const LITERAL_PATHS = {
  GIT_LITERAL_PATHSPECS: '1',
  GIT_GLOB_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
};

/** What git prints, less its final newline, or `undefined` if it has no answer. Paths are never patterns. */
export function ask(args: readonly string[], { cwd }: GitOptions): string | undefined {
  const options = { cwd, locale: 'C', env: LITERAL_PATHS, unset: foreignVariables(cwd) } as const;
  const { status, stdout, stderr } = runProgramSync('git', args, options);
  if (status === 0) return stdout.replace(/\n$/, '');
  if (NO_ANSWER.test(stderr) || (status === 1 && !COMPLAINT.test(stderr))) return undefined;
  // A repository that is damaged, or is another user's, is still there.
  throw new ProgramError('read the repository', { status: 1, stderr });
}
