import { closeSync, openSync, statSync } from 'node:fs';
import type { Readable, Stream, Writable } from 'node:stream';
import type { Child, Ending, Supervisor } from '@shellac/core/internal';
import { toFsPath } from '@shellac/path';
import { quoteCommand, spelt } from '../command/command.ts';
import { destinationOf, isFile, type RunOptions } from '../command/options.ts';
import { type FileOperator, isOwnStream, type Redirection, redirecting, type Stage } from '../command/stage.ts';
import type { Extras, Outcome, Started } from '../job/started.ts';
import { isRelaying } from '../streams/outlet.ts';
import { openPipe } from '../streams/pipes.ts';
import type { Plumbing, Port } from '../streams/plumbing.ts';
import { failureToStart, type Launch, prepare, reasonFor } from './launch.ts';

const OPENINGS: Record<FileOperator, [fd: number, flags: string]> = {
  '<': [0, 'r'],
  '>': [1, 'w'],
  '>>': [1, 'a'],
  '2>': [2, 'w'],
  '2>>': [2, 'a'],
};

/** Starts the stages of a job on this machine, each one's stdout leading to the next one's stdin. */
export function startHere(
  stages: readonly Stage[],
  options: RunOptions & Extras,
  plumbing: Plumbing,
  supervisor: Supervisor,
): Started {
  const plans = stages.map((stage) => ({
    stage,
    launch: prepare(stage.command, { ...options, env: { ...options.env, ...stage.env } }),
  }));
  plumbing.files.open(stages);
  const isRelayed = isRelaying() && !options.neverRelays;
  const stdout = plumbing.portTo('stdout', isRelayed);
  // Only one pipe keeps the order, but `onLine` needs two to tell the streams apart.
  const isMerged = options.stderr === 'stdout' || (plumbing.files.isShared && !options.onLine);
  const stderr = isMerged ? stdout : plumbing.portTo('stderr', isRelayed);

  let upstream = options.stdin ?? stdinOf(options, plumbing);
  const starts = plans.map(({ stage, launch }, at) => {
    const [stdin, isLast] = [upstream, at === stages.length - 1];
    const link = isLast ? undefined : openPipe();
    upstream = link?.read ?? 'ignore';
    const onward: Port = link?.write ?? ((end: Readable) => (upstream = end));
    const redirections = stage.redirections.map((each) =>
      'file' in each ? { ...each, file: plumbing.files.pathOf(each) } : each,
    );
    try {
      return {
        stage,
        launch,
        start: startStage(launch, redirections, [stdin, isLast ? stdout : onward, stderr], supervisor),
      };
    } finally {
      if (link) closeSync(link.write);
      if (at > 0) closeLink(stdin);
    }
  });

  const children = starts.flatMap(({ start }) => ('status' in start ? [] : start));
  const outcomes = (endings: readonly Ending[]) =>
    starts.map(({ stage, launch, start }): Outcome => {
      const ending = 'status' in start ? start : (endings[children.indexOf(start)] as Ending);
      if ('status' in ending) return ending;
      const { status, stderr } = failureToStart(stage.command, launch, ending.failure);
      return { status, complaint: stderr };
    });
  return { children, outcomes };
}

function stdinOf(options: RunOptions, plumbing: Plumbing): Port {
  const { input } = options;
  if (input === undefined) return destinationOf('stdout', options) === 'inherit' ? 0 : 'ignore';
  return isFile(input) ? (plumbing.files.descriptor('input') as number) : plumbing.portFrom(input);
}

/** Closes our copy of what a stage reads from the one before it. */
function closeLink(end: Port): void {
  if (typeof end === 'number') closeSync(end);
  else if (end !== 'ignore') (end as Readable).destroy();
}

/** As in a shell, a stage whose file cannot be opened fails, and the others run. */
function startStage(
  launch: Launch,
  redirections: Redirection[],
  ports: Port[],
  supervisor: Supervisor,
): Child | Outcome {
  if (redirections.some((each) => 'file' in each && needsOwnOpening(each.file))) {
    const absolute = (file: string) => spelt(file.startsWith('/') ? file : `${process.cwd()}/${file}`);
    return spawn(after(redirecting(redirections, absolute), launch), ports, supervisor);
  }

  const opened: number[] = [];
  try {
    for (const redirection of redirections) {
      if (!('file' in redirection)) {
        ports[2] = ports[1] as Port;
        continue;
      }
      const [fd, flags] = OPENINGS[redirection.operator];
      try {
        ports[fd] = openSync(toFsPath(redirection.file), flags);
        opened.push(ports[fd]);
      } catch (error) {
        const reason = reasonFor((error as NodeJS.ErrnoException).code);
        return { status: 1, complaint: `${quoteCommand([redirection.file])}: ${reason}\n` };
      }
    }
    return spawn(launch, ports, supervisor);
  } finally {
    for (const fd of opened) closeSync(fd);
  }
}

function spawn(launch: Launch, ports: Port[], supervisor: Supervisor): Child {
  // One of the runtime's pipes cannot be two of a program's streams.
  if (typeof ports[1] === 'function' && ports[1] === ports[2]) {
    return spawn(after('exec 2>&1', launch), ports.with(2, 'ignore'), supervisor);
  }
  const stdio = ports.map((port) => (typeof port === 'function' ? 'pipe' : port)) as (number | 'pipe' | Stream)[];
  const child = supervisor.start(launch.file, launch.args, { ...launch.options, stdio });
  ports.forEach((port, fd) => {
    const end = child.stdio[fd] as (Readable & Writable) | undefined;
    if (end && typeof port === 'function') port(end);
  });
  return child;
}

/** Opening a named pipe waits for its other end, which this script may be about to start. */
function needsOwnOpening(file: string): boolean {
  try {
    return isOwnStream(file) || statSync(toFsPath(file)).isFIFO();
  } catch {
    return false;
  }
}

/** Has `sh` take a step that only the new process can, and then become the program. */
function after(step: string, { file, args, options }: Launch): Launch {
  return { file: '/bin/sh', args: ['-c', `${step}; exec "$0" "$@"`, file, ...args], options };
}
