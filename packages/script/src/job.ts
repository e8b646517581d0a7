import { closeSync, openSync } from 'node:fs';
import type { Socket } from 'node:net';
import { toBytes } from '@shellac/path';
import { Capture } from './capture.ts';
import type { Command, PipelineResult } from './command.ts';
import { afterPoll, listen, receive, watch } from './ending.ts';
import { prepare } from './launch.ts';
import { openPipes } from './pipes.ts';
import type { RunOptions } from './run-options.ts';
import { sleep } from './sleep.ts';
import { type Connection, Stage } from './stage.ts';
import { after, elapsedMs } from './timer.ts';

/** What the package's own functions can ask for besides. */
export interface JobOptions extends Omit<RunOptions, 'output'> {
  /** `relay` passes the output through `process.stdout` and `process.stderr`. */
  output: 'capture' | 'inherit' | 'relay';
  /** Takes the place of the usual stdin. */
  stdin?: Connection;
  /** Takes its terminal away even if it is never going to be stopped. */
  ownSession?: boolean;
}

const TIMEOUT_STATUS = 124;
const POLL_MS = 20;

/** How long a program that a command has left behind can hold up a result that must not wait for it. */
const LINGER_MS = 100;

/** Runs a pipeline of one or more commands to its end, whatever its status. */
export async function runJob(commands: readonly Command[], options: JobOptions): Promise<PipelineResult> {
  const { output, timeoutMs, signal, forwardSignals } = options;
  // Only a process group can be stopped whole, and Node makes one only with a session.
  const isGroup = Boolean(options.ownSession || timeoutMs || signal);
  const stages = await startStages(commands, options, isGroup);
  const stdouts = stages.at(-1)?.ends.slice(1, 2).filter(isOpen) ?? [];
  const stderrs = stages.map(({ ends }) => ends[2]).filter(isOpen);
  const outputs = [...stdouts, ...stderrs];
  const closed = Promise.all(outputs.map((stream) => new Promise((resolve) => stream.on('close', resolve))));
  const ended = Promise.all(stages.map(({ status }) => status));

  let interrupt = (_reason: { error: unknown } | 'timeout'): void => {};
  const interrupted = new Promise<Parameters<typeof interrupt>[0]>((resolve) => {
    interrupt = resolve;
  });
  const abort = () => interrupt({ error: signal?.reason });
  const capture = (name: string, streams: Socket[]) =>
    new Capture(name, output === 'capture' ? streams : [], (error) => interrupt({ error }));
  const [stdout, stderr] = [capture('stdout', stdouts), capture('stderr', stderrs)];
  if (output === 'relay') relay(stdouts, stderrs);

  const cancelTimeout = timeoutMs ? after(timeoutMs, () => interrupt('timeout')) : undefined;
  signal?.addEventListener('abort', abort);
  if (signal?.aborted) abort();
  const { unwatch, received } = passSignals(stages, isGroup, options);

  const readsToEnd = output === 'capture' && !timeoutMs;
  const early = await Promise.race([interrupted, Promise.all([ended, readsToEnd && closed]).then(() => undefined)]);
  cancelTimeout?.();
  if (early) await stop(stages, isGroup, ended, options);
  const statuses = await ended;
  await within(LINGER_MS, closed);
  signal?.removeEventListener('abort', abort);
  unwatch();
  stages[0]?.ends[0]?.destroy();
  for (const stream of outputs) output === 'relay' ? stream.unref() : stream.destroy();

  // A shell that waits for us stops its own script on Ctrl-C only if we die of it too.
  if (forwardSignals && received.has('SIGINT') && stages.some(({ endedBy }) => endedBy === 'SIGINT')) receive('SIGINT');
  const reason = await Promise.race([interrupted, undefined]);
  if (typeof reason === 'object') throw reason.error;
  return {
    status: reason ? TIMEOUT_STATUS : (statuses.findLast((status) => status !== 0) ?? 0),
    statuses,
    stdout: stdout.text(),
    stderr: stderr.text() + stages.map(({ complaint }) => complaint).join(''),
    timedOut: reason === 'timeout',
  };
}

async function startStages(commands: readonly Command[], options: JobOptions, isGroup: boolean): Promise<Stage[]> {
  const { input, output } = options;
  const { stdin = input !== undefined ? 'pipe' : output === 'capture' ? 'ignore' : 'inherit' } = options;
  const sink = output === 'inherit' ? 'inherit' : 'pipe';
  const plans = commands.map((command, at) => ({
    command,
    launch: prepare(command, options),
    outputs: [at < commands.length - 1 ? 'pipe' : sink, sink] as const,
  }));
  const supply = await openPipes(
    [stdin, ...plans.flatMap(({ outputs }) => outputs)].filter((each) => each === 'pipe').length,
  );

  // A signal must not kill us between starting a command and watching over it.
  listen(true);
  const stages: Stage[] = [];
  for (const { command, launch, outputs } of plans) {
    const upstream = stages.at(-1)?.ends[1];
    stages.push(
      new Stage(command, launch, [stages.length > 0 ? (upstream ?? 'ignore') : stdin, ...outputs], supply, isGroup),
    );
    upstream?.destroy();
  }
  // A command need not read all of its input.
  const feed = stages[0]?.ends[0]?.on('error', () => {});
  feed?.write(typeof input === 'string' ? toBytes(input) : (input ?? ''), () => feed.destroy());
  return stages;
}

function relay(stdouts: readonly Socket[], stderrs: readonly Socket[]): void {
  for (const stream of stdouts) stream.on('data', (chunk) => process.stdout.write(chunk));
  for (const stream of stderrs) stream.on('data', (chunk) => process.stderr.write(chunk));
}

/** Sees that the commands get the signals that are meant for them, and do not outlive the script. */
function passSignals(
  stages: readonly Stage[],
  isGroup: boolean,
  { forwardSignals, killSignal = 'SIGTERM' }: JobOptions,
) {
  const received = new Set<NodeJS.Signals>();
  let hasBeenTold = false;
  const unwatch = watch({
    ...(forwardSignals && { instead: 'survive' }),
    onSignal(signal, isFatal) {
      received.add(signal);
      hasBeenTold = isFatal;
      // The terminal sends these to all of our group, and many a program takes a second one for an order to give up.
      const isFromKeyboard = () => (signal === 'SIGINT' || signal === 'SIGQUIT') && hasTerminal();
      if (isGroup || ((isFatal || forwardSignals) && !isFromKeyboard())) killAll(stages, signal);
    },
    onExit: () => hasBeenTold || killAll(stages, killSignal),
  });
  return { unwatch, received };
}

async function stop(stages: readonly Stage[], isGroup: boolean, ended: Promise<unknown>, options: JobOptions) {
  const { killSignal = 'SIGTERM', killAfterMs = 5000 } = options;
  const deadline = elapsedMs() + killAfterMs;
  killAll(stages, killSignal);
  // A process that has been stopped acts on nothing else.
  if (killSignal !== 'SIGSTOP') killAll(stages, 'SIGCONT');
  await within(killAfterMs, ended);
  while (isGroup && elapsedMs() < deadline && stages.some((stage) => stage.hasSurvivors())) await sleep(POLL_MS);
  killAll(stages, 'SIGKILL');
}

function killAll(stages: readonly Stage[], signal: NodeJS.Signals): void {
  for (const stage of stages) stage.kill(signal);
}

/** Waits for an event, but no longer than it takes to read what has come by the end of that time. */
function within(ms: number, event: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(ms, () => afterPoll(resolve));
    event.then(cancel).then(resolve);
  });
}

function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return false;
  }
}

function isOpen(end: Socket | undefined): end is Socket {
  return end !== undefined;
}
