import type { LaunchOptions } from './launch.ts';

/** Options of {@link run} and {@link pipeline}. */
export interface RunOptions extends LaunchOptions {
  /** Its stdin. Without this, stdin is empty when output is captured, and inherited when it is not. */
  input?: string | Uint8Array | undefined;
  /** Whether stdout and stderr are captured, as UTF-8, or go where the script's own do. The default is to capture. */
  output?: 'capture' | 'inherit' | undefined;
  /** With `false`, a status other than 0 is a result like any other. */
  check?: boolean | undefined;
  /** Writes `+ COMMAND` on stderr first. The default is whether `TRACE` is switched on. */
  trace?: boolean | undefined;
  /** Prints `[DRY-RUN] COMMAND` on stdout and runs nothing. The default is whether `DRY_RUN` is switched on. */
  dryRun?: boolean | undefined;
  /** How long it may take before it is stopped, with all its descendants. 0 means no limit. */
  timeoutMs?: number | undefined;
  /** The signal that stops it. The default is `SIGTERM`. */
  killSignal?: NodeJS.Signals | undefined;
  /** How long after that signal it is sent `SIGKILL`. The default is 5000. */
  killAfterMs?: number | undefined;
  /** Stops it as a timeout does, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * For a script that is a wrapper: HUP, INT, QUIT and TERM go to the command and do not end the script, which waits
   * to see what the command makes of them. Only a command that dies of INT takes the script with it.
   */
  forwardSignals?: boolean | undefined;
}
