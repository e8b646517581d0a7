import { type ChangeOptions, change } from '@shellac/core';
import { assumesEarlierStep, NO_PID, pause } from '@shellac/core/internal';
import { unlessAbsent } from '../files.ts';
import { procAlive } from './process.ts';
import { isPid } from './table.ts';

/** Options of {@link procStop}. */
export interface StopOptions extends ChangeOptions {
  /** How long the process has to end by itself. The default is ten seconds. */
  graceMs?: number | undefined;
  /** Ends the wait without killing the process, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const POLL_MS = 10;

/** A process that is waiting for a device outlasts even SIGKILL. */
const KILL_WAIT_MS = 5000;

/**
 * Asks a process to end with SIGTERM, and kills it if it outlasts the grace. It resolves as soon as the process is gone.
 * A dry run takes it that the process would heed the request.
 *
 * @throws RangeError if `pid` is not a positive integer, since 0 and -1 would signal many processes.
 * @throws Error with the code `EPERM` if the process may not be signalled.
 * @shell proc_stop
 * @example
 * ```ts
 * import { spawn } from 'node:child_process';
 *
 * const { pid = 0 } = spawn('sleep', ['60']);
 * await procStop(pid, { graceMs: 5000 }); // => 'terminated'
 * ```
 */
export async function procStop(
  pid: number,
  { graceMs = 10_000, signal, dryRun }: StopOptions = {},
): Promise<'terminated' | 'killed' | 'absent'> {
  if (!isPid(pid)) throw new RangeError(`Cannot stop a process: its id must be a positive integer, got ${pid}`);
  if (!(graceMs >= 0)) throw new RangeError(`Cannot stop a process: the grace must be 0 or more, got ${graceMs}`);
  signal?.throwIfAborted();
  if (pid === NO_PID && assumesEarlierStep('stop a process', 'such process', { dryRun })) return 'terminated';
  // The signal 0 only asks whether one may be sent.
  if (!procAlive(pid) || !send(pid, 0)) return 'absent';
  return change(`stop process ${pid}`, { dryRun }, () => stop(pid, graceMs, signal)) ?? 'terminated';
}

async function stop(pid: number, graceMs: number, signal: AbortSignal | undefined): ReturnType<typeof procStop> {
  if (!send(pid, 'SIGTERM')) return 'absent';
  if ((await ends(pid, graceMs, signal)) || !send(pid, 'SIGKILL')) return 'terminated';
  if (await ends(pid, KILL_WAIT_MS, signal)) return 'killed';
  throw new Error(`Cannot stop process ${pid}: it is still there ${KILL_WAIT_MS} ms after SIGKILL`);
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return unlessAbsent(() => process.kill(pid, signal)) ?? false;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`Cannot stop process ${pid}: it may not be signalled`, { cause }), { code });
  }
}

async function ends(pid: number, withinMs: number, signal: AbortSignal | undefined): Promise<boolean> {
  const deadline = performance.now() + withinMs;
  while (procAlive(pid)) {
    if (performance.now() >= deadline) return false;
    await pause(POLL_MS, signal);
  }
  return true;
}
