import { openSync, writeSync } from 'node:fs';
import { after, afterPoll, report, survives, watch } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import { type Source, sourceOf } from './source.ts';

/** The keys that a terminal turns into signals, unless it is in raw mode. */
const SIGNAL_KEYS: Record<number, NodeJS.Signals> = { 3: 'SIGINT', 26: 'SIGTSTP', 28: 'SIGQUIT' };

/**
 * Where a prompt is shown and answered. It reads a byte at a time, and only while one is asked for, so that what
 * follows an answer is left for the next reader.
 */
export class Keyboard {
  readonly isTerminal: boolean;
  readonly #fd: number;
  readonly #source: Source;
  #deliver: (byte: number | undefined) => void = () => {};
  #isOver = false;
  #unwatch: (() => void) | undefined;

  /** Takes stdin, or else the controlling terminal, and throws if there is none. */
  constructor(useTerminal: boolean) {
    this.#fd = useTerminal ? openSync('/dev/tty', 'r+') : 0;
    this.isTerminal = process.getBuiltinModule('node:tty').isatty(this.#fd);
    this.#source = sourceOf(this.#fd, this.isTerminal, (byte) =>
      byte === undefined ? this.giveUp() : this.#deliver(byte),
    );
  }

  show(text: string): void {
    if (this.#fd === 0) report(text);
    else writeSync(this.#fd, toBytes(text));
  }

  /** Has a terminal pass each key on at once, without showing it, until this is closed or the script ends. */
  enterRawMode(): void {
    if (!this.isTerminal) return;
    const restore = () => this.#source.setRawMode(false);
    this.#unwatch = watch({ onSignal: (_, isFatal) => isFatal && restore(), onExit: restore });
    this.#source.setRawMode(true);
  }

  /** The next byte. There is none at the end of the input, after `giveUp`, or if it does not come within `waitMs`. */
  async read(waitMs = Infinity): Promise<number | undefined> {
    for (;;) {
      const byte = this.#isOver ? undefined : await this.#next(waitMs);
      const signal = this.#unwatch && SIGNAL_KEYS[byte ?? 0];
      if (!signal) return byte;
      // A script that goes on must not let the terminal show what is typed meanwhile, which may be a secret.
      if (signal === 'SIGTSTP' || !survives(signal)) this.#source.setRawMode(false);
      // As the terminal would, to the whole of the foreground group.
      process.kill(0, signal);
      await new Promise<void>(afterPoll);
      this.#source.setRawMode(true);
    }
  }

  giveUp(): void {
    this.#isOver = true;
    this.#deliver(undefined);
  }

  close(): void {
    if (this.#unwatch) this.#source.setRawMode(false);
    this.#unwatch?.();
    this.#source.close();
  }

  #next(waitMs: number): Promise<number | undefined> {
    return new Promise((resolve) => {
      const deliver = (byte: number | undefined): void => {
        if (this.#deliver !== deliver) return;
        this.#deliver = () => {};
        cancel();
        this.#source.pause();
        resolve(byte);
      };
      const cancel = after(waitMs, () => afterPoll(() => deliver(undefined)));
      this.#deliver = deliver;
      this.#source.resume();
    });
  }
}
