import { closeSync } from 'node:fs';
import type { Readable, Stream, Writable } from 'node:stream';
import { fileBehind, type Supervisor } from '@shellac/core/internal';
import { destinationOf, isFile, type RunOptions } from '../command/options.ts';
import { canStreamPipes, readerOf, writerOf } from './ends.ts';
import { type Data, feed } from './feed.ts';
import { Files } from './files.ts';
import { Outlet } from './outlet.ts';
import { openPipe } from './pipes.ts';

/** What one of a program's three streams is connected to. A function is given our end of one of the runtime's pipes. */
export type Port = number | 'ignore' | Stream | ((end: Readable & Writable) => void);

type Name = 'stdout' | 'stderr';

/** All that this process opens for a job: its files, its pipes, and what reads and writes them. */
export class Plumbing {
  readonly files: Files;
  readonly outlets: Record<Name, Outlet>;
  readonly #options: RunOptions;
  readonly #supervisor: Supervisor;
  /** The programs' ends of the pipes. */
  readonly #lent: number[] = [];
  #stopFeeding: (() => void) | undefined;

  constructor(options: RunOptions, supervisor: Supervisor) {
    this.#options = options;
    this.#supervisor = supervisor;
    this.files = new Files(options);
    this.outlets = { stdout: this.#outletFor('stdout'), stderr: this.#outletFor('stderr') };
  }

  /** Where a program can read `data`. */
  portFrom(data: Data): Port {
    const pipe = canStreamPipes() ? openPipe({ isWrittenHere: true }) : undefined;
    if (!pipe) return (end) => this.feed(end, data);
    this.#lent.push(pipe.read);
    this.feed(writerOf(pipe.write), data);
    return pipe.read;
  }

  /** Where a program can write one of the job's streams. It passes through this process only if it must. */
  portTo(name: Name, isRelayed: boolean): Port {
    const direct = this.#options.onLine ? undefined : this.#directPort(name, isRelayed);
    if (direct !== undefined) return direct;
    const pipe = canStreamPipes() ? openPipe() : undefined;
    if (!pipe) return (end: Readable & { _handle?: { fd: number } }) => this.#read(name, end, end._handle?.fd ?? -1);
    this.#lent.push(pipe.write);
    this.#read(name, readerOf(pipe.read), pipe.read);
    return pipe.write;
  }

  /** Closes the programs' ends, once they have their own copies. */
  handOver(): void {
    for (const fd of this.#lent.splice(0)) closeSync(fd);
  }

  feed(stdin: Writable, data: Data): void {
    this.#stopFeeding = feed(stdin, data, this.#supervisor);
  }

  stopFeeding(): void {
    this.#stopFeeding?.();
  }

  /** Closes everything. An atomic file is replaced only if the job has `succeeded`. */
  close(succeeded: boolean): void {
    const outlets = Object.values(this.outlets);
    this.stopFeeding();
    for (const outlet of outlets) outlet.close();
    try {
      for (const outlet of outlets) outlet.finishLines();
      if (succeeded) this.files.commit();
    } finally {
      this.files.close();
    }
  }

  #outletFor(name: Name): Outlet {
    const destination = destinationOf(name, this.#options);
    const write = (chunk: Buffer) => this.files.write(name, chunk);
    // Of a stream that goes to a file on a host, nothing comes here.
    const place = !isFile(destination) ? destination : this.files.named(name) ? write : 'capture';
    return new Outlet(name, place, this.#options.onLine, this.#supervisor);
  }

  #directPort(name: Name, isRelayed: boolean): Port | undefined {
    const destination = destinationOf(name, this.#options);
    if (destination === 'inherit' && !isRelayed) return name === 'stdout' ? 1 : 2;
    return destination === 'ignore' ? destination : this.files.descriptor(name);
  }

  #read(name: Name, end: Readable, fd: number): void {
    const file = fileBehind(process.pid, fd);
    if (file?.startsWith('pipe:')) this.#supervisor.claim(file);
    this.outlets[name].take(end);
  }
}
