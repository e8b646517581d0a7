import { bash, type Outcome, scratch, start, type Tree, terminal } from '@shellac/testing';

/** A folder whose `job.sh` has the code from its second line on. */
function folderWith(code: string, tree: Tree = {}): { cwd: string; env: { TMPDIR: string } } {
  const cwd = scratch({ 'job.sh': `eval "$(shellac init bash)"\n${code}\n`, ...tree });
  return { cwd, env: { TMPDIR: scratch() } };
}

/** Runs a script to its end, by way of `caller`. */
export function job(code: string, caller = 'bash job.sh', tree?: Tree): Outcome {
  return bash(caller, folderWith(code, tree));
}

export function startJob(code: string): ReturnType<typeof start> {
  return start(['bash', 'job.sh'], folderWith(code));
}

export function jobInTerminal(code: string, caller = 'bash job.sh'): ReturnType<typeof terminal> {
  return terminal(caller, folderWith(code));
}
