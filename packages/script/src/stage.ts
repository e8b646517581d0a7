import type { ChildProcess } from 'node:child_process';
import { closeSync, readdirSync, readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import type { Command } from './command.ts';
import { statusOfSignal } from './ending.ts';
import { failureToStart, type Launch } from './launch.ts';
import type { Pipe } from './pipes.ts';

/** What one of a program's three streams is connected to. */
export type Connection = 'pipe' | 'inherit' | 'ignore' | number | Socket;

/** One running program, and in a group of its own, all that it starts. */
export class Stage {
  /** Our ends of its stdin, stdout and stderr, where those are pipes. */
  readonly ends: (Socket | undefined)[];
  readonly status: Promise<number>;
  /** Why it could not start, once `status` has settled. */
  complaint = '';
  /** The signal that ended it. */
  endedBy: NodeJS.Signals | undefined;
  readonly #isGroup: boolean;
  #child: ChildProcess | undefined;

  /** Takes from `supply` the pipes that it needs, as long as there are any. */
  constructor(command: Command, launch: Launch, connections: Connection[], supply: Pipe[], isGroup: boolean) {
    const { spawn } = process.getBuiltinModule('node:child_process');
    const { Socket } = process.getBuiltinModule('node:net');
    this.#isGroup = isGroup;
    const pipes = connections.map((connection) => (connection === 'pipe' ? supply.pop() : undefined));
    const stdio = connections.map((connection, fd) => pipes[fd]?.[fd === 0 ? 'read' : 'write'] ?? connection);

    this.status = new Promise<number>((resolve, reject) => {
      // Node throws some failures to start, and emits others.
      this.#child = spawn(launch.file, launch.args, { ...launch.options, stdio, detached: isGroup });
      this.#child.on('error', (error) => this.#child?.pid === undefined && reject(error));
      this.#child.on('exit', (status, signal) => {
        this.endedBy = signal ?? undefined;
        resolve(signal ? statusOfSignal(signal) : (status ?? 1));
      });
    }).catch((error) => {
      const { status, stderr } = failureToStart(command, launch, error);
      this.complaint = stderr;
      return status;
    });

    this.ends = pipes.map((pipe, fd) => {
      if (!pipe) return (this.#child?.pid && (this.#child.stdio[fd] as Socket | null)) || undefined;
      closeSync(fd === 0 ? pipe.read : pipe.write);
      return new Socket({ fd: fd === 0 ? pipe.write : pipe.read, readable: fd !== 0, writable: fd === 0 });
    });
  }

  kill(signal: NodeJS.Signals): void {
    if (this.#isGroup) this.#signalGroup(signal);
    else if (this.#child?.pid) this.#child.kill(signal);
  }

  /** Whether any process of its group is still running. */
  hasSurvivors(): boolean {
    if (!this.#signalGroup(0)) return false;
    // A signal also reaches the dead that nobody has collected, as in a container with no init.
    return process.platform !== 'linux' || readdirSync('/proc').some((pid) => this.#isLiveMember(pid));
  }

  #signalGroup(signal: NodeJS.Signals | 0): boolean {
    try {
      return this.#child?.pid !== undefined && process.kill(-this.#child.pid, signal);
    } catch {
      // They have all ended, or belong to another user.
      return false;
    }
  }

  #isLiveMember(pid: string): boolean {
    try {
      const stat = /^\d+$/.test(pid) ? readFileSync(`/proc/${pid}/stat`, 'latin1') : '';
      const [state, , group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return state !== 'Z' && Number(group) === this.#child?.pid;
    } catch {
      // It has just ended.
      return false;
    }
  }
}
