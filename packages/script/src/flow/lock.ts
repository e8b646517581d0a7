import { closeSync, constants, existsSync, openSync } from 'node:fs';
import { which } from '@shellac/core';
import { assumesEarlierStep, checkDurations, elapsedMs, requiredProgram } from '@shellac/core/internal';
import { CommandError } from '@shellac/exec';
import { execute, stageOf } from '@shellac/exec/internal';
import { dirname, toFsPath } from '@shellac/path';
import { sleep } from './sleep.ts';

/** Options of {@link lock} and {@link withLock}. */
export interface LockOptions {
  /** How long to wait for a lock that is held elsewhere. The default is 0, and `Infinity` is no limit. */
  waitMs?: number | undefined;
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A lock that this process holds. */
export interface Lock {
  /** Frees it. Calling this again does nothing. */
  release(): void;
}

/** On these systems, opening a file with this flag locks it. */
const EXLOCK_SYSTEMS = ['darwin', 'freebsd', 'netbsd', 'openbsd'];
const O_EXLOCK = 0x20;
const POLL_MS = 50;

/**
 * Takes the kernel's exclusive `flock(2)` on a file, or gives `undefined` if it is held elsewhere, even by this
 * process. It excludes and is excluded by `flock(1)`, and is freed however the process ends, SIGKILL included. The
 * file is created if it is missing, but is never emptied or removed. Programs that the script runs do not hold it.
 *
 * @throws RequirementError on Linux if there is no `flock` program.
 * @shell script_lock
 * @example
 * ```ts
 * const held = await lock('backup.lock');
 * await lock('backup.lock'); // => undefined
 * held?.release();
 * ```
 */
export async function lock(file: string, { waitMs = 0, signal }: LockOptions = {}): Promise<Lock | undefined> {
  checkDurations('take a lock', { waitMs });
  signal?.throwIfAborted();
  const folder = dirname(file);
  if (!existsSync(toFsPath(folder)) && assumesEarlierStep(`lock ${file}`, folder, {})) return { release() {} };
  const take = EXLOCK_SYSTEMS.includes(process.platform) ? openLocked : openAndLock;
  let fd = await take(file, elapsedMs() + waitMs, signal);
  if (fd === undefined) return undefined;
  return {
    release() {
      if (fd !== undefined) closeSync(fd);
      fd = undefined;
    },
  };
}

/**
 * Runs a task while holding a {@link lock}, and frees it however the task ends.
 *
 * @throws Error with the `code` `ELOCKED` if the lock is held elsewhere.
 * @shell cmd_with_lock
 * @example
 * ```ts
 * const { stdout } = await withLock('backup.lock', () => run(['echo', 'only me']), { waitMs: 60_000 });
 * stdout; // => 'only me\n'
 * ```
 */
export async function withLock<T>(file: string, task: () => T | Promise<T>, options: LockOptions = {}): Promise<T> {
  const held = await lock(file, options);
  if (!held) {
    throw Object.assign(new Error(`Cannot take ${JSON.stringify(file)}: it is already locked`), { code: 'ELOCKED' });
  }
  try {
    return await task();
  } finally {
    held.release();
  }
}

/** A script may have narrowed its `PATH` to its own tools. */
export function findFlock(): string {
  return which('flock') ?? requiredProgram('flock', { path: '/usr/bin:/bin' });
}

/** A lock belongs to the open file, so it stays with us when the program that took it has gone. */
async function openAndLock(file: string, deadline: number, signal?: AbortSignal): Promise<number | undefined> {
  const flock = findFlock();
  const fd = open(file, 0);
  const attempt = async (flag: string, timeoutMs: number): Promise<boolean> => {
    const command = [flock, flag, '0'];
    const options = { inheritEnv: false, check: false, trace: false, readOnly: true, timeoutMs, signal };
    const result = await execute([stageOf(command)], options, { stdin: fd }).result;
    // Past 128, it was sent a signal that the script itself has survived.
    if (result.status > 128 && result.stderr === '')
      return attempt(flag, timeoutMs && Math.max(1, deadline - elapsedMs()));
    if (result.status === 0 || result.stderr === '') return result.status === 0;
    throw new CommandError(command, result);
  };

  let isTaken = false;
  try {
    isTaken =
      (await attempt('-n', 0)) ||
      (elapsedMs() < deadline && (await attempt('-x', Math.max(1, deadline - elapsedMs()))));
    return isTaken ? fd : undefined;
  } finally {
    if (!isTaken) closeSync(fd);
  }
}

async function openLocked(file: string, deadline: number, signal?: AbortSignal): Promise<number | undefined> {
  for (; ; await sleep(POLL_MS, { signal })) {
    try {
      return open(file, O_EXLOCK);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      if (elapsedMs() >= deadline) return undefined;
    }
  }
}

/** Only for reading, so that a directory, another user's file and the script itself can all be locked. */
function open(file: string, flags: number): number {
  const { O_RDONLY, O_NONBLOCK, O_CREAT } = constants;
  const path = toFsPath(file);
  return openSync(path, flags | O_RDONLY | O_NONBLOCK | (existsSync(path) ? 0 : O_CREAT));
}
