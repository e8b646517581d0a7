import { ProgramError, runProgramSync } from '@shellac/core';

/**
 * A test of new content: a program, such as `['sshd', '-t', '-f']`, that is given the path of the finished draft as its
 * last argument and must succeed; or a synchronous function of that path, which throws or returns `false` to refuse it.
 */
export type DraftCheck = readonly string[] | ((draft: string) => void);

/** Throws unless the draft of `path` passes. */
export function judge(path: string, draft: string, check: DraftCheck): void {
  const action = `write ${JSON.stringify(path)}`;
  if (typeof check !== 'function') {
    if (!Array.isArray(check) || check.length === 0) {
      throw new TypeError(
        `Cannot ${action}: the check must be an array of words or a function, got ${JSON.stringify(check)}`,
      );
    }
    const [program = '', ...args] = check;
    const { status, stdout, stderr } = runProgramSync(program, [...args, draft]);
    if (status !== 0)
      throw new ProgramError(`${action}, which ${program} refuses`, { status, stderr: stderr || stdout });
    return;
  }
  const verdict: unknown = check(draft);
  if (verdict === false) throw new Error(`Cannot ${action}: the new content must pass its check`);
  if (typeof (verdict as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  // Its draft is about to go, and the failure that follows would only hide this one.
  (verdict as PromiseLike<unknown>).then(undefined, () => {});
  throw new TypeError(`Cannot ${action}: the check must be synchronous, got a promise`);
}
