import { isDryRun } from '@shellac/core';
import { background, type Command, CommandError, type RunOptions, type RunResult, run } from '@shellac/exec';
import type { Shell } from '../../bash/shell.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { holdsBackCommand } from './dry-run.ts';
import { duration, signal } from './operands.ts';

/** How a command that wraps COMMAND runs it. `TRACE` and `DRY_RUN` are left for COMMAND itself to heed. */
export const WRAPPED = { output: 'inherit', check: false, forwardSignals: true, trace: false, dryRun: false } as const;

/** The options of a command that takes `DURATION COMMAND...` and calls {@link runWithTimeout}. */
export const TIMEOUT_OPTIONS = {
  signal: ['-s SIGNAL', 'Send this signal, by name or number, in place of TERM'],
  killAfter: ['-k DURATION', 'Send KILL this long after it, in place of 5 seconds'],
} as const;

/** Shared by all processes, and never set. */
export const clockMs = (): number => Number(process.hrtime.bigint() / 1_000_000n);

interface TimeoutArguments {
  signal: string | undefined;
  killAfter: string | undefined;
  duration: string;
  command: Command;
}

/** Runs COMMAND on the caller's streams, and gives its status. */
export async function runProgram(command: Command, context: Context, options?: RunOptions): Promise<number> {
  if (holdsBackCommand(command)) return 0;
  return statusOf(await run(command, { ...WRAPPED, ...options }), context);
}

export function runWithTimeout(args: TimeoutArguments, context: Context): Promise<number> {
  return runProgram(args.command, context, {
    timeoutMs: duration(args.duration),
    killSignal: signal(args.signal),
    killAfterMs: duration(args.killAfter),
  });
}

/** Starts COMMAND so that it outlives the script, and gives its pid. */
export function startProgram(command: Command, logFile?: string): Promise<number> {
  return background(command, { logFile, dryRun: isDryRun() }).catch((error) => {
    throw error instanceof CommandError ? new Failure(error.stderr, error.status) : error;
  });
}

/** The status of a command whose output was not captured. If it could not start, this says why. */
export function statusOf({ status, stderr }: RunResult, context: Context): number {
  for (const complaint of stderr.match(/.+/g) ?? []) context.warn(complaint);
  return status;
}

/** Tells a function of bash/invoke.bash to run COMMAND, which is the last of its operands, unless it is held back. */
export function leaveToShell(command: Command, shell: Shell): void {
  if (!holdsBackCommand(command, shell)) shell.set('_shellac_length', String(command.length));
}
