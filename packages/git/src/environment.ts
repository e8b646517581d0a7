import { isAbsolute, relative, resolve } from 'node:path';

/** The variables by which git takes a repository, or a part of one, in place of what it would find in its directory. */
const REPOSITORY_VARIABLES = [
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_COMMON_DIR',
  'GIT_DIR',
  'GIT_GRAFT_FILE',
  'GIT_IMPLICIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_QUARANTINE_PATH',
  'GIT_SHALLOW_FILE',
  'GIT_WORK_TREE',
];

/**
 * The variables to remove for git to run in `cwd`. Those that a hook inherits describe the repository of the current
 * directory, or of the work tree that they name, and would have git answer for that one wherever it is asked.
 */
export function foreignVariables(cwd: string | undefined): string[] {
  const set = REPOSITORY_VARIABLES.filter((name) => name in process.env);
  return cwd === undefined || set.length === 0 || isDescribed(cwd) ? [] : set;
}

function isDescribed(cwd: string): boolean {
  const tree = process.env.GIT_WORK_TREE ?? '';
  return resolve(cwd) === resolve() || (isAbsolute(tree) && !/^\.\.(\/|$)/.test(relative(tree, cwd)));
}
