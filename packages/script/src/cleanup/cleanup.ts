import { messageOf, report, watch, writeAtOnce } from '@shellac/core/internal';

class CleanupEnded extends Error {}

/**
 * Registers a cleanup. Cleanups run once each, the last registered first, however the script ends: normally, by
 * `process.exit`, {@link die} or an uncaught error, or on HUP, INT, QUIT or TERM, which then end it with status 128+N.
 * A signal that the script has a listener for is left to that listener.
 *
 * One that throws is reported on stderr, and neither stops the rest nor changes the status. Registering one does not
 * keep the process alive.
 *
 * @param cleanup - Is given the exit status. It must be synchronous: a promise is not awaited.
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
export function onExit(cleanup: (status: number) => void): () => void {
  return watch({ instead: 'exit', onExit: (status) => runShielded(cleanup, status) });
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

function runShielded(cleanup: (status: number) => void, status: number): void {
  const { exit, exitCode } = process;
  // Called during an exit, Node's own would skip the other cleanups.
  process.exit = () => {
    throw new CleanupEnded();
  };
  try {
    writeAtOnce();
    cleanup(status);
  } catch (error) {
    if (!(error instanceof CleanupEnded)) report(`A cleanup failed: ${messageOf(error)}\n`);
  } finally {
    Object.assign(process, { exit, exitCode });
  }
}
