import { observeWrites, report, writeAtOnce } from '@shellac/core/internal';

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE_STATUS = 141;

let isWatchingStdout = false;

export function endOnClosedStdout(name: string): void {
  if (isWatchingStdout) return;
  isWatchingStdout = true;
  let hasEnded = false;
  const end = (error: NodeJS.ErrnoException | null): void => {
    // The cleanups may write too.
    if (!error || hasEnded) return;
    hasEnded = true;
    const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    if (!isClosed) report(`${name}: Cannot write to stdout: ${error.message}\n`);
    process.exit(isClosed ? CLOSED_PIPE_STATUS : 1);
  };
  writeAtOnce();
  process.stdout.on('error', end);
  // The event would never reach a script that writes in a synchronous loop.
  observeWrites(process.stdout, () => end(process.stdout.errored));
}
