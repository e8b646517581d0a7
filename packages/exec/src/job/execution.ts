import {
  hasTerminal,
  holdsBackProgram,
  isOn,
  report,
  type StopOptions,
  Supervisor,
  watch,
} from '@shellac/core/internal';
import { fromBytes } from '@shellac/path';
import type { RunResult } from '../command/command.ts';
import { CommandError } from '../command/errors.ts';
import { checkOptions, type RunOptions } from '../command/options.ts';
import { type Stage, showJob } from '../command/stage.ts';
import { startHere } from '../local/local.ts';
import { RemoteJob } from '../remote/remote.ts';
import { Plumbing } from '../streams/plumbing.ts';
import { Guard } from './guard.ts';
import type { Extras, Outcome, Started } from './started.ts';
import type { Stopping } from './stopper.ts';

/** A job from its start to its result, as `run`, `pipeline`, `start` and `$` all use it. */
export interface Execution {
  result: Promise<RunResult>;
  /** The status of each stage, once there is a result. */
  statuses: number[];
  pid: number | undefined;
  /** Whether a dry run has held it back. */
  isSkipped: boolean;
  stop(): Promise<void>;
  /** The stdout that has been captured. */
  bytes(): Buffer;
  /** Takes that stdout as it comes. */
  chunks(): AsyncIterable<Buffer> | Buffer[];
}

type Settings = RunOptions & Stopping & Extras;

const TIMEOUT_STATUS = 124;

/** Starts a job. It throws only for options that mean nothing; all else that can go wrong is in the result. */
export function execute(stages: readonly Stage[], options: RunOptions, extras: Extras = {}): Execution {
  if (stages.length === 0) throw new RangeError('Cannot run a pipeline: it must have a stage, got []');
  checkOptions(options);
  try {
    const { signal, readOnly, trace = isOn('TRACE'), killSignal = 'SIGTERM', killAfterMs = 5000 } = options;
    const show = () => showJob(stages, options);
    signal?.throwIfAborted();
    if (trace) report(`+ ${show()}\n`);
    if (!readOnly && holdsBackProgram(show, options)) {
      return unstarted(stages, Promise.resolve({ status: 0, stdout: '', stderr: '', timedOut: false }));
    }
    return new Running(stages, { ...options, killSignal, killAfterMs, ...extras });
  } catch (error) {
    return unstarted(stages, Promise.reject(error));
  }
}

function unstarted(stages: readonly Stage[], result: Promise<RunResult>): Execution {
  return {
    result,
    statuses: stages.map(() => 0),
    pid: undefined,
    isSkipped: true,
    stop: () => settled(result),
    bytes: () => Buffer.alloc(0),
    chunks: () => [],
  };
}

/** A job that has not been held back. */
class Running implements Execution {
  readonly result: Promise<RunResult>;
  readonly statuses: number[] = [];
  readonly isSkipped = false;
  readonly #stages: readonly Stage[];
  readonly #options: Settings;
  readonly #supervisor: Supervisor;
  readonly #plumbing: Plumbing;
  #started: Started = { children: [], outcomes: () => [] };

  constructor(stages: readonly Stage[], options: Settings) {
    const { host } = options;
    const remote = host === undefined ? undefined : new RemoteJob(stages, { ...options, host });
    const stopOptions = stopOptionsOf(options);
    const guard = new Guard(stopOptions);
    const supervisor = new Supervisor({
      ...stopOptions,
      ask: () => remote?.askToStop() ?? false,
      onAbandon: (pids) => guard.takeOver(pids),
    });
    const plumbing = new Plumbing(options, supervisor);
    this.#stages = stages;
    this.#options = options;
    this.#supervisor = supervisor;
    this.#plumbing = plumbing;

    supervisor.attempt(() => {
      this.#started = remote?.start(plumbing, supervisor) ?? startHere(stages, options, plumbing, supervisor);
    });
    plumbing.handOver();
    guard.watch(this.#started.children.flatMap(({ pid }) => pid ?? []));
    const unwatch = options.isStoppable ? watch({ onFailure: () => this.stop() }) : undefined;
    this.result = this.#finish().finally(() => {
      guard.release();
      unwatch?.();
    });
  }

  get pid(): number | undefined {
    return this.#started.children.at(-1)?.pid;
  }

  stop(): Promise<void> {
    this.#supervisor.interrupt('stop');
    return settled(this.result);
  }

  bytes(): Buffer {
    return this.#plumbing.outlets.stdout.bytes();
  }

  chunks(): AsyncIterable<Buffer> {
    return this.#plumbing.outlets.stdout.chunks();
  }

  async #finish(): Promise<RunResult> {
    const { timeoutMs, host } = this.#options;
    const outlets = Object.values(this.#plumbing.outlets);
    // Output is read to its end, as by a shell, unless a time limit says not to wait for what a program leaves running.
    const awaited = timeoutMs || host ? [] : outlets.filter(({ outlivesJob }) => !outlivesJob);
    const { endings, interruption } = await this.#supervisor.wait({
      closed: Promise.all(outlets.map(({ closed }) => closed)),
      needed: Promise.all(awaited.map(({ closed }) => closed)),
      hurry: () => outlets.map((outlet) => outlet.hurry()),
    });

    let outcomes: Outcome[] | undefined;
    try {
      if (typeof interruption === 'object') throw interruption.error;
      outcomes = this.#started.outcomes(endings, interruption !== undefined);
    } finally {
      this.#plumbing.close(!interruption && outcomes?.every(({ status }) => status === 0) === true);
    }
    this.statuses.push(...outcomes.map(({ status }) => status));
    return this.#judge(outcomes, interruption === 'timeout');
  }

  #judge(outcomes: readonly Outcome[], timedOut: boolean): RunResult {
    const { host, check = true } = this.#options;
    const { stdout, stderr } = this.#plumbing.outlets;
    const culprit = outcomes.findLastIndex(({ status }) => status !== 0);
    const { status = 0, signal } = outcomes[culprit] ?? {};
    const result = {
      status: timedOut ? TIMEOUT_STATUS : status,
      stdout: fromBytes(stdout.bytes()),
      stderr: fromBytes(stderr.bytes()) + outcomes.map(({ complaint = '' }) => complaint).join(''),
      timedOut,
    };
    if (!check || result.status === 0) return result;
    const failure = { ...result, statuses: this.statuses, stdout: result.stdout || fromBytes(stdout.tail) };
    throw new CommandError(this.#stages.at(culprit)?.command ?? [], failure, { signal, host });
  }
}

/** How the processes on this machine are stopped. For a job on a host that is `ssh`, which only has to go. */
function stopOptionsOf(options: Settings): StopOptions {
  const { host, timeoutMs, signal, forwardSignals, killSignal, killAfterMs, isStoppable } = options;
  const needsSession = Boolean(options.ownSession || timeoutMs || signal);
  return {
    timeoutMs,
    signal,
    forwardSignals,
    killSignal: host ? 'SIGTERM' : killSignal,
    killAfterMs,
    // Without a terminal, ssh has nowhere to ask a question. Where there is none to lose, a session costs nothing.
    ownSession: needsSession || Boolean(host || (isStoppable && !hasTerminal())),
    sharesSignals: needsSession && !host,
  };
}

async function settled(result: Promise<unknown>): Promise<void> {
  await Promise.allSettled([result]);
}
