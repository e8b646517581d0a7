import { holdsBackProgram, isOn, report, Supervisor, watch } from '@shellac/core/internal';
import { fromBytes } from '@shellac/path';
import type { RunResult } from '../command/command.ts';
import { CommandError } from '../command/errors.ts';
import { Guard } from './guard.ts';
import { type Extras, type Started, startHere } from '../local/local.ts';
import { checkOptions, type RunOptions } from '../command/options.ts';
import { Plumbing } from '../streams/plumbing.ts';
import { RemoteJob } from '../remote/remote.ts';
import { type Stage, showJob } from '../command/stage.ts';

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

const TIMEOUT_STATUS = 124;

/** Starts a job. It throws only for options that mean nothing; all else that can go wrong is in the result. */
export function execute(stages: readonly Stage[], options: RunOptions, extras: Extras = {}): Execution {
  if (stages.length === 0) throw new RangeError('Cannot run a pipeline: it must have a stage, got []');
  checkOptions(options);
  try {
    const { signal, readOnly, trace = isOn('TRACE') } = options;
    const show = () => showJob(stages, options);
    signal?.throwIfAborted();
    if (trace) report(`+ ${show()}\n`);
    if (readOnly || !holdsBackProgram(show, options)) return launch(stages, { ...options, ...extras });
    return unstarted(stages, Promise.resolve({ status: 0, stdout: '', stderr: '', timedOut: false }));
  } catch (error) {
    return unstarted(stages, Promise.reject(error));
  }
}

function unstarted(stages: readonly Stage[], result: Promise<RunResult>): Execution {
  const [statuses, bytes, chunks] = [stages.map(() => 0), () => Buffer.alloc(0), () => []];
  return { result, statuses, pid: undefined, isSkipped: true, stop: () => settled(result), bytes, chunks };
}

function launch(stages: readonly Stage[], options: RunOptions & Extras): Execution {
  const { host, timeoutMs, signal, forwardSignals, killSignal = 'SIGTERM', killAfterMs = 5000, check = true } = options;
  const stopping = { killSignal, killAfterMs };
  const remote = host === undefined ? undefined : new RemoteJob(stages, { ...options, ...stopping, host });
  const guard = new Guard(stopping);
  const supervisor = new Supervisor({
    ...{ timeoutMs, signal, forwardSignals, ...stopping },
    // Without a terminal, ssh has nowhere to ask a question.
    ownSession: Boolean(options.ownSession || timeoutMs || signal || host),
    ask: () => remote?.askToStop() ?? false,
    onAbandon: (pids) => guard.takeOver(pids),
  });
  const plumbing = new Plumbing(options, supervisor);
  const { stdout, stderr } = plumbing.outlets;

  let started: Started = { children: [], outcomes: () => [] };
  supervisor.attempt(() => {
    started = remote?.start(plumbing, supervisor) ?? startHere(stages, options, plumbing, supervisor);
  });
  guard.watch(started.children.flatMap(({ pid }) => pid ?? []));
  const statuses: number[] = [];

  const conclude = async (): Promise<RunResult> => {
    plumbing.handOver();
    // Output is read to its end, as by a shell, unless a time limit says not to wait for what a program leaves running.
    const awaited = timeoutMs || host ? [] : [stdout, stderr].filter(({ outlivesJob }) => !outlivesJob);
    const { endings, interruption } = await supervisor.wait({
      closed: Promise.all([stdout.closed, stderr.closed]),
      needed: Promise.all(awaited.map(({ closed }) => closed)),
      hurry: () => [stdout, stderr].map((outlet) => outlet.hurry()),
    });
    guard.release();
    unwatch?.();

    let outcomes: ReturnType<Started['outcomes']> | undefined;
    try {
      if (typeof interruption === 'object') throw interruption.error;
      outcomes = started.outcomes(endings, interruption !== undefined);
    } finally {
      plumbing.close(!interruption && outcomes?.every(({ status }) => status === 0) === true);
    }
    statuses.push(...outcomes.map(({ status }) => status));
    const culprit = statuses.findLastIndex((status) => status !== 0);
    const timedOut = interruption === 'timeout';
    const result = {
      status: timedOut ? TIMEOUT_STATUS : (statuses[culprit] ?? 0),
      stdout: fromBytes(stdout.bytes()),
      stderr: fromBytes(stderr.bytes()) + outcomes.map(({ complaint = '' }) => complaint).join(''),
      timedOut,
    };
    if (!check || result.status === 0) return result;
    const failure = { ...result, statuses, stdout: result.stdout || fromBytes(stdout.tail) };
    throw new CommandError(stages.at(culprit)?.command ?? [], failure, { signal: outcomes[culprit]?.signal, host });
  };

  const stop = (): Promise<void> => {
    supervisor.interrupt('stop');
    return settled(result);
  };
  const unwatch = options.endsWithMain ? watch({ onFailure: stop }) : undefined;
  const result = conclude();
  return {
    result,
    statuses,
    pid: started.children.at(-1)?.pid,
    isSkipped: false,
    stop,
    bytes: () => stdout.bytes(),
    chunks: () => stdout.chunks(),
  };
}

async function settled(result: Promise<unknown>): Promise<void> {
  await Promise.allSettled([result]);
}
