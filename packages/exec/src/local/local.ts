import { closeSync, openSync, statSync } from 'node:fs';
import type { Readable, Stream, Writable } from 'node:stream';
import type { Child, Ending, Supervisor } from '@shellac/core/internal';
import { toFsPath } from '@shellac/path';
import { quoteCommand, spelt } from '../command/command.ts';
import { failureToStart, type Launch, prepare, reasonFor } from './launch.ts';
import { isFile, type RunOptions } from '../command/options.ts';
import { isRelaying } from '../streams/outlet.ts';
import { openPipe } from '../streams/pipes.ts';
import type { Plumbing, Port } from '../streams/plumbing.ts';
import { type FileOperator, redirecting, type Stage } from '../command/stage.ts';

/** How a stage ended. */
export interface Outcome {
  status: number;
  signal?: NodeJS.Signals | undefined;
  /** Why it could not start. */
  complaint?: string;
}

/** The processes of a job. */
export interface Started {
  children: Child[];
  /** Tells how each stage ended, from how the processes did. */
  outcomes(endings: readonly Ending[], wasStopped: boolean): Outcome[];
}

/** What shellac's own functions can ask for besides. */
export interface Extras {
  /** Takes the place of the usual stdin. */
  stdin?: number | 'ignore';
  /** Takes the terminal away even if there is no time limit. */
  ownSession?: boolean;
  /** Stops it if the body of `main` fails, which would otherwise wait for it. */
  endsWithMain?: boolean;
  /** Has the script's own streams even while those are copied to a log. */
  neverRelays?: boolean;
}

const OPENINGS: Record<FileOperator, [fd: number, flags: string]> = {
  '<': [0, 'r'],
  '>': [1, 'w'],
  '>>': [1, 'a'],
  '2>': [2, 'w'],
  '2>>': [2, 'a'],
};

/** Names whose meaning depends on who opens them. */
const OWN_STREAM = /^\/(?:dev\/(?:std(?:in|out|err)$|fd\/)|proc\/self\/)/;

/** Starts the stages of a job on this machine, each one's stdout leading to the next one's stdin. */
export function startHere(
  stages: readonly Stage[],
  options: RunOptions & Extras,
  plumbing: Plumbing,
  supervisor: Supervisor,
): Started {
  const launches = stages.map(({ command, env }) => prepare(command, { ...options, env: { ...options.env, ...env } }));
  plumbing.open();
  const isRelayed = isRelaying() && !options.neverRelays;
  const stdout = plumbing.portTo('stdout', isRelayed);
  const stderr = options.stderr === 'stdout' ? stdout : plumbing.portTo('stderr', isRelayed);

  let stdin = options.stdin ?? stdinOf(options, plumbing);
  const starts = stages.map((stage, at) => {
    const input = stdin;
    const link = at < stages.length - 1 ? openPipe() : undefined;
    stdin = link?.read ?? 'ignore';
    const onward: Port = link?.write ?? ((end: Readable) => (stdin = end));
    const ports = [input, at < stages.length - 1 ? onward : stdout, stderr];
    try {
      return startStage(stage, launches[at] as Launch, ports, plumbing, supervisor);
    } finally {
      if (link) closeSync(link.write);
      if (at > 0 && input !== 'ignore') typeof input === 'number' ? closeSync(input) : (input as Readable).destroy();
    }
  });

  const children = starts.filter((start): start is Child => !('status' in start));
  const outcomes = (endings: readonly Ending[]) =>
    starts.map((start, at): Outcome => {
      if ('status' in start) return start;
      const ending = endings[children.indexOf(start)] as Ending;
      if ('status' in ending) return ending;
      const { status, stderr } = failureToStart(stages[at]?.command ?? [], launches[at] as Launch, ending.failure);
      return { status, complaint: stderr };
    });
  return { children, outcomes };
}

function stdinOf({ input, output, stdout = output }: RunOptions, plumbing: Plumbing): Port {
  if (input === undefined) return stdout === 'inherit' ? 0 : 'ignore';
  return isFile(input) ? (plumbing.inputFile as number) : plumbing.portFrom(input);
}

/** As in a shell, a stage whose file cannot be opened fails, and the others run. */
function startStage(stage: Stage, launch: Launch, ports: Port[], plumbing: Plumbing, supervisor: Supervisor) {
  const redirections = stage.redirections.map((each) =>
    'file' in each ? { ...each, file: plumbing.pathOf(each) } : each,
  );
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
    return OWN_STREAM.test(file) || statSync(toFsPath(file)).isFIFO();
  } catch {
    return false;
  }
}

/** Has `sh` take a step that only the new process can, and then become the program. */
function after(step: string, { file, args, options }: Launch): Launch {
  return { file: '/bin/sh', args: ['-c', `${step}; exec "$0" "$@"`, file, ...args], options };
}
