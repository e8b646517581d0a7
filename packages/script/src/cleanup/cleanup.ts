import { after, asLastTask, conceal, messageOf, report, shared, watch, writeAtOnce } from '@shellac/core/internal';

class CleanupEnded extends Error {}

/** Those that have not run, the oldest first. Calling one runs it, and takes it out. */
const cleanups = () => shared('@shellac/cleanups', () => new Set<(status: number) => Promise<unknown> | undefined>());

/**
 * Registers a cleanup. Cleanups run once each, the last registered first, however the script ends: normally, by
 * `process.exit`, {@link die} or an uncaught error, or on HUP, INT, QUIT or TERM, which then end it with status 128+N.
 * A signal that the script has a listener for is left to that listener.
 *
 * One that throws is reported on stderr, and neither stops the rest nor changes the status. Registering one does not
 * keep the process alive.
 *
 * Under {@link main} an async one is awaited, for at most the `graceMs` that all share. Meanwhile the rest of the script
 * can start no program and make no change. Without `main`, and after `process.exit`, `die` or an uncaught error, nothing
 * can be awaited, and a warning says so.
 *
 * @param cleanup - Is given the exit status.
 * @returns A function that cancels the cleanup.
 * @shell script_on_exit
 * @example
 * ```ts
 * import { renameSync, rmSync, writeFileSync } from 'node:fs';
 *
 * const cancel = onExit(() => rmSync('report.part', { force: true }));
 * writeFileSync('report.part', 'all is well\n');
 * renameSync('report.part', 'report');
 * cancel();
 * ```
 */
export function onExit(cleanup: (status: number) => unknown): () => void {
  const cancel = (): void => {
    cleanups().delete(runOnce);
    unwatch();
  };
  const runOnce = (status: number) => {
    cancel();
    return runShielded(cleanup, status);
  };
  const unwatch = watch({
    instead: 'exit',
    onExit(status) {
      if (runOnce(status))
        report('An async cleanup may not have finished: only main can wait, and not after an exit\n');
    },
  });
  cleanups().add(runOnce);
  return cancel;
}

export function hasCleanups(): boolean {
  return cleanups().size > 0;
}

/** Runs the cleanups, each after the last has finished, and exits. If none is async, nothing else runs meanwhile. */
export function cleanUpAndExit(status: number, graceMs: number): void {
  // A wrapper such as npm passes on a signal that has also come from the terminal.
  watch({ instead: 'survive' });
  // What the script had started fails now, and that must not cut the cleanups short.
  process.on('unhandledRejection', () => {});
  after(graceMs, () => {
    report(`A cleanup did not finish within ${graceMs} ms\n`);
    process.exit(status);
  });
  asLastTask(async () => {
    for (let next = [...cleanups()].pop(); next; next = [...cleanups()].pop()) {
      const pending = next(status);
      if (pending) await pending;
    }
    process.exit(status);
  });
}

/**
 * Keeps SIGINT from ending the script or setting off its cleanups. The commands that it runs can still be interrupted.
 *
 * @returns A function that undoes it.
 * @shell no_ctrl_c
 * @example
 * ```ts
 * const allowCtrlC = noCtrlC();
 * await run(['sh', '-c', 'echo migrating']);
 * allowCtrlC();
 * ```
 */
export function noCtrlC(): () => void {
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  return () => void process.off('SIGINT', ignore);
}

/** Gives a promise, which never rejects, if the cleanup has not finished. */
function runShielded(cleanup: (status: number) => unknown, status: number): Promise<unknown> | undefined {
  const { exit, exitCode } = process;
  // Called during an exit, Node's own would skip the other cleanups.
  process.exit = () => {
    throw new CleanupEnded();
  };
  try {
    writeAtOnce();
    const outcome = cleanup(status);
    return typeof Object(outcome).then === 'function' ? Promise.resolve(outcome).catch(complain) : undefined;
  } catch (error) {
    return void complain(error);
  } finally {
    Object.assign(process, { exit, exitCode });
  }
}

function complain(error: unknown): void {
  if (!(error instanceof CleanupEnded)) report(`A cleanup failed: ${conceal(messageOf(error))}\n`);
}
