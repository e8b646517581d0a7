import type { Readable } from 'node:stream';
import { Capture, type Supervisor, writeSafely } from '@shellac/core/internal';
import type { Destination, RunOptions } from '../command/options.ts';
import { LineSplitter, MAX_TEXT_BYTES } from './lines.ts';

/** How far the program may get ahead of a loop over its lines. */
const AHEAD_BYTES = 65_536;

/** How much is remembered of a stream that such a loop takes, for the message of a failure. */
const TAIL_BYTES = 16_384;

let relays = 0;

/** Has output that is inherited pass through `process.stdout` and `process.stderr`, until the result is called. */
export function relayOutput(): () => void {
  relays++;
  return () => void relays--;
}

export function isRelaying(): boolean {
  return relays > 0;
}

/** A function writes to a file. */
type Place = Exclude<Destination, object> | ((chunk: Buffer) => void);

/** Our end of a job's stdout or stderr: it keeps, shows, writes and splits what comes, as fast as the slowest needs. */
export class Outlet {
  readonly #name: 'stdout' | 'stderr';
  readonly #place: Place;
  #onLine: RunOptions['onLine'];
  readonly #supervisor: Supervisor;
  readonly #capture: Capture;
  readonly #sources = new Map<Readable, { closed: Promise<unknown>; splitter: LineSplitter }>();
  /** How many consumers have fallen behind. */
  #holds = 0;
  #isHurried = false;
  #isClosed = false;
  /** Wakes the loop that takes the chunks, if there is one. */
  #wake: (() => void) | undefined;
  #release: (() => void) | undefined;
  tail: Buffer = Buffer.alloc(0);

  constructor(name: 'stdout' | 'stderr', place: Place, onLine: RunOptions['onLine'], supervisor: Supervisor) {
    this.#name = name;
    this.#place = place;
    this.#onLine = onLine;
    this.#supervisor = supervisor;
    this.#capture = new Capture(`a command's ${name}`, MAX_TEXT_BYTES);
  }

  /** Starts to read a stream. `filter` picks out of each chunk what the command wrote. */
  take(source: Readable, filter = (chunk: Buffer) => chunk): void {
    const splitter = new LineSplitter(this.#name);
    this.#sources.set(source, { splitter, closed: new Promise((resolve) => source.on('close', resolve)) });
    source.on('error', (error) => this.#isClosed || this.#supervisor.interrupt({ error }));
    source.on('data', (chunk: Buffer) => this.#supervisor.attempt(() => this.#accept(filter(chunk), splitter)));
  }

  get closed(): Promise<unknown> {
    return Promise.all([...this.#sources.values()].map(({ closed }) => closed));
  }

  /** What is only passed on may go on after the job, as it would if the program had our own stream. */
  get outlivesJob(): boolean {
    return this.#place === 'inherit';
  }

  /** Reads what is left without waiting for any consumer. */
  hurry(): void {
    this.#isHurried = true;
    this.#setFlow();
  }

  /** Lets go of the streams. */
  close(): void {
    this.#isClosed = true;
    this.#isHurried = false;
    this.#wake?.();
    for (const source of this.#sources.keys()) {
      if (this.outlivesJob && 'unref' in source) (source.unref as () => void)();
      else source.destroy();
    }
  }

  /** Gives `onLine` any line that has no end. */
  finishLines(): void {
    for (const { splitter } of this.#sources.values()) this.#tell(splitter.end());
  }

  bytes(): Buffer {
    return this.#wake ? Buffer.alloc(0) : this.#capture.bytes();
  }

  /** Gives what has been captured and what is to come, which from now on is not kept. */
  chunks(): AsyncIterable<Buffer> {
    this.#wake = () => {};
    return this.#drain();
  }

  async *#drain(): AsyncGenerator<Buffer> {
    while (this.#capture.size > 0 || !this.#isClosed) {
      if (this.#capture.size === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
      const chunks = this.#capture.drain();
      this.#release?.();
      this.#release = undefined;
      yield* chunks;
    }
  }

  #accept(chunk: Buffer, splitter: LineSplitter): void {
    const place = this.#place;
    if (chunk.length === 0) return;
    if (typeof place === 'function') place(chunk);
    if (place === 'inherit' || place === 'tee') this.#show(chunk);
    if (place === 'capture' || place === 'tee') this.#keep(chunk);
    if (this.#onLine) this.#tell(splitter.push(chunk));
  }

  /** Once `onLine` has thrown it is told no more, as it would miss the rest of these. */
  #tell(lines: readonly string[]): void {
    const onLine = this.#onLine;
    this.#onLine = undefined;
    for (const line of lines) onLine?.(line, this.#name);
    this.#onLine = onLine;
  }

  #show(chunk: Buffer): void {
    let release: (() => void) | undefined;
    const hasRoom = writeSafely(process[this.#name], chunk, (cause) => {
      release?.();
      if (!cause) return;
      this.#supervisor.interrupt({
        error: new Error(`Cannot show a command's ${this.#name}: ${cause.message}`, { cause }),
      });
      for (const source of this.#sources.keys()) source.destroy();
    });
    if (!hasRoom) release = this.#hold();
  }

  #keep(chunk: Buffer): void {
    this.#capture.add(chunk);
    if (!this.#wake) return;
    this.tail = (chunk.length < TAIL_BYTES ? Buffer.concat([this.tail, chunk]) : chunk).subarray(-TAIL_BYTES);
    if (this.#capture.size >= AHEAD_BYTES) this.#release ??= this.#hold();
    this.#wake();
  }

  /** Stops reading until the returned function is called, which in the end makes the program wait. */
  #hold(): () => void {
    this.#holds++;
    this.#setFlow();
    return () => {
      this.#holds--;
      this.#setFlow();
    };
  }

  #setFlow(): void {
    for (const source of this.#sources.keys()) this.#holds > 0 && !this.#isHurried ? source.pause() : source.resume();
  }
}
