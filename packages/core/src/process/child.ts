import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { statusOfSignal } from './ending.ts';

/** How a process ended, or why the system would not start it. */
export type Ending = { status: number; signal?: NodeJS.Signals | undefined } | { failure: NodeJS.ErrnoException };

/** One process that we have started, or tried to. */
export class Child {
  readonly ended: Promise<Ending>;
  isRunning = true;
  #process: ChildProcess | undefined;

  constructor(file: string, args: readonly string[], options: SpawnOptions) {
    this.ended = new Promise<Ending>((resolve, reject) => {
      // Node throws some failures to start, and emits others.
      this.#process = process.getBuiltinModule('node:child_process').spawn(file, args, options);
      this.#process.on('error', (error) => this.pid === undefined && reject(error));
      this.#process.on('exit', (status, signal) => {
        this.isRunning = false;
        resolve(signal ? { status: statusOfSignal(signal), signal } : { status: status ?? 1 });
      });
    }).catch((failure) => ({ failure }));
  }

  get pid(): number | undefined {
    return this.#process?.pid;
  }

  /** Our ends of those of its streams that were asked for as a `pipe`. */
  get stdio(): Partial<ChildProcess['stdio']> {
    return this.pid === undefined ? [] : (this.#process?.stdio ?? []);
  }
}

/** Ends a process that waits for the end of its stdin, before it sees that. Deno's own `kill` closes the pipes first. */
export function dismiss(waiter: ChildProcess): void {
  try {
    if (waiter.pid && waiter.exitCode === null && waiter.signalCode === null) process.kill(waiter.pid, 'SIGKILL');
  } catch {
    // It has just ended, or the script has since changed its user.
  }
  waiter.stdin?.destroy();
}
