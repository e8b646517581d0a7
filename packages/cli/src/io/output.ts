import { toBytes } from '@shellac/path';

/** Where output goes. `write` returns once all the bytes are taken. */
export interface Sink {
  isTerminal(): boolean;
  write(bytes: Uint8Array): void;
}

const QUEUE_LENGTH = 64 * 1024;

/** An output stream. Text is written as UTF-8, and stray bytes that came in with it go out as they were. */
export class Output {
  readonly #sink: Sink;
  #queued = '';

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** Named as on Node's streams, so that an `Output` can be passed to a function that asks one. */
  get isTTY(): boolean {
    return this.#sink.isTerminal();
  }

  /** Writes at once. */
  write(data: string | Uint8Array): void {
    this.queue(data);
    this.flush();
  }

  /** Writes soon: small pieces of text are gathered into one system call. */
  queue(data: string | Uint8Array): void {
    if (typeof data === 'string') {
      this.#queued += data;
      if (this.#queued.length >= QUEUE_LENGTH) this.flush();
    } else {
      this.flush();
      this.#sink.write(data);
    }
  }

  flush(): void {
    const text = this.#queued;
    this.#queued = '';
    if (text !== '') this.#sink.write(toBytes(text));
  }
}
