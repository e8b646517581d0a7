import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { Readable, Stream, Writable } from 'node:stream';
import { fileBehind, type Supervisor } from '@shellac/core/internal';
import { Replacement } from '@shellac/fs/internal';
import { toFsPath } from '@shellac/path';
import { canStreamPipes, readerOf, writerOf } from './ends.ts';
import { type Data, feed } from './feed.ts';
import { type Destination, type FileDestination, type FileSource, isFile, type RunOptions } from '../command/options.ts';
import { Outlet, type Sink } from './outlet.ts';
import { openPipe } from './pipes.ts';

/** What one of a program's three streams is connected to. A function is given our end of one of the runtime's pipes. */
export type Port = number | 'ignore' | Stream | ((end: Readable & Writable) => void);

type Name = 'stdout' | 'stderr';

/** All that this process opens for a job: its files, its pipes, and what reads and writes them. */
export class Plumbing {
  readonly outlets: Record<Name, Outlet>;
  readonly #options: RunOptions;
  readonly #supervisor: Supervisor;
  /** By path, as two streams that go to one file must share their place in it. */
  readonly #files = new Map<string, number | Replacement>();
  /** The programs' ends of the pipes. */
  readonly #lent: number[] = [];
  #stopFeeding: (() => void) | undefined;

  constructor(options: RunOptions, supervisor: Supervisor) {
    this.#options = options;
    this.#supervisor = supervisor;
    const outlet = (name: Name) => new Outlet(name, this.#placeOf(name), options.onLine, supervisor);
    this.outlets = { stdout: outlet('stdout'), stderr: outlet('stderr') };
  }

  /** Opens the files of the options, of which input comes first: if it is missing, no output has been emptied. */
  open(): void {
    const { input, stdout, stderr } = this.#options;
    if (isFile(input) && this.#isHere(input))
      this.#files.set(`<${input.file}`, openSync(toFsPath(this.pathOf(input)), 'r'));
    for (const each of [stdout, stderr]) {
      if (!isFile(each) || !this.#isHere(each) || this.#files.has(`>${each.file}`)) continue;
      const path = this.pathOf(each);
      const file = each.atomic ? new Replacement(path, {}) : openSync(toFsPath(path), each.append ? 'a' : 'w');
      this.#files.set(`>${each.file}`, file);
    }
  }

  /** The descriptor of the file that is the input, if there is one on this machine. */
  get inputFile(): number | undefined {
    const { input } = this.#options;
    return isFile(input) ? (this.#files.get(`<${input.file}`) as number | undefined) : undefined;
  }

  pathOf({ file }: FileSource): string {
    const { cwd, host } = this.#options;
    return cwd === undefined || host || file === '' || file.startsWith('/') ? file : `${cwd}/${file}`;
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
    const destination = this.#destinationOf(name);
    const file = isFile(destination) && this.#files.get(`>${destination.file}`);
    if (!this.#options.onLine) {
      if (typeof file === 'number') return file;
      if (destination === 'ignore') return destination;
      if (destination === 'inherit' && !isRelayed) return name === 'stdout' ? 1 : 2;
    }
    const pipe = canStreamPipes() ? openPipe() : undefined;
    const take = (end: Readable & { _handle?: { fd: number } }, fd = end._handle?.fd ?? -1): void => {
      const file = fileBehind(process.pid, fd);
      if (file?.startsWith('pipe:')) this.#supervisor.claim(file);
      this.outlets[name].take(end);
    };
    if (!pipe) return take;
    this.#lent.push(pipe.write);
    take(readerOf(pipe.read), pipe.read);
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
    this.handOver();
    this.stopFeeding();
    const files = [...this.#files.values()];
    try {
      try {
        this.outlets.stdout.close();
      } finally {
        this.outlets.stderr.close();
      }
      for (const file of succeeded ? files : []) if (typeof file === 'object') file.commit();
    } finally {
      for (const file of files) typeof file === 'object' ? file.dispose() : closeSync(file);
    }
  }

  #isHere({ local }: FileSource): boolean {
    return !this.#options.host || local === true;
  }

  #destinationOf(name: Name): Destination {
    const { output = 'capture', [name]: destination = output } = this.#options;
    // What still comes on a merged stderr is the complaint of a host.
    return destination === 'stdout' ? 'capture' : destination;
  }

  #placeOf(name: Name): Exclude<Destination, FileDestination> | Sink {
    const destination = this.#destinationOf(name);
    if (!isFile(destination)) return destination;
    if (!this.#isHere(destination)) return 'capture';
    const write = (chunk: string | Uint8Array): void => {
      const file = this.#files.get(`>${destination.file}`) as number | Replacement;
      typeof file === 'number' ? writeFileSync(file, chunk) : file.write(chunk);
    };
    return { write };
  }
}
