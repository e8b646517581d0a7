import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import type { OnReadOpts, Socket, SocketConstructorOpts } from 'node:net';
import type { ReadStream } from 'node:tty';
import { after, afterPoll, report, survives, watch } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';

type Stream = Socket & { _handle?: { fd: number; setBlocking(blocking: boolean): void } };

/** The keys that a terminal turns into signals, unless it is in raw mode. */
const SIGNAL_KEYS: Record<number, NodeJS.Signals> = { 3: 'SIGINT', 26: 'SIGTSTP', 28: 'SIGQUIT' };

/**
 * Where a prompt is shown and answered. It reads a byte at a time, and only while one is asked for, so that what
 * follows an answer is left for the next reader.
 */
export class Keyboard {
  readonly isTerminal: boolean;
  readonly #fd: number;
  readonly #buffer = Buffer.alloc(1);
  /** A file has none, since reading it never waits. */
  readonly #stream: Stream | undefined;
  #deliver: (byte: number | undefined) => void = () => {};
  #isOver = false;
  #unwatch: (() => void) | undefined;

  /** Takes stdin, or else the controlling terminal, and throws if there is none. */
  constructor(useTerminal: boolean) {
    // Loading these takes milliseconds, which a command that may not prompt at all should not pay.
    const [net, tty] = [process.getBuiltinModule('node:net'), process.getBuiltinModule('node:tty')];
    const fd = useTerminal ? openSync('/dev/tty', 'r+') : 0;
    const callback = (): false => {
      this.#deliver(this.#buffer[0]);
      return false;
    };
    const onread: OnReadOpts = { buffer: this.#buffer, callback };
    const options = { onread, manualStart: true, readable: true, writable: false } as SocketConstructorOpts;
    const file = fstatSync(fd);
    this.#fd = fd;
    this.isTerminal = tty.isatty(fd);
    if (this.isTerminal) this.#stream = new tty.ReadStream(fd, options);
    else if (file.isFIFO() || file.isSocket()) this.#stream = new net.Socket({ ...options, fd });
    for (const event of ['end', 'error']) this.#stream?.on(event, () => this.giveUp());
  }

  show(text: string): void {
    if (this.#fd === 0) report(text);
    else writeSync(this.#fd, toBytes(text));
  }

  /** Has a terminal pass each key on at once, without showing it, until this is closed or the script ends. */
  enterRawMode(): void {
    if (!this.isTerminal) return;
    const restore = () => this.#setRawMode(false);
    this.#unwatch = watch({ onSignal: (_, isFatal) => isFatal && restore(), onExit: restore });
    this.#setRawMode(true);
  }

  /** The next byte. There is none at the end of the input, after `giveUp`, or if it does not come within `waitMs`. */
  async read(waitMs = Infinity): Promise<number | undefined> {
    for (;;) {
      const byte = this.#isOver ? undefined : await this.#next(waitMs);
      const signal = this.#unwatch && SIGNAL_KEYS[byte ?? 0];
      if (!signal) return byte;
      // A script that goes on must not let the terminal show what is typed meanwhile, which may be a secret.
      if (signal === 'SIGTSTP' || !survives(signal)) this.#setRawMode(false);
      // As the terminal would, to the whole of the foreground group.
      process.kill(0, signal);
      await new Promise<void>(afterPoll);
      this.#setRawMode(true);
    }
  }

  giveUp(): void {
    this.#isOver = true;
    this.#deliver(undefined);
  }

  close(): void {
    if (this.#unwatch) this.#setRawMode(false);
    this.#unwatch?.();
    const handle = this.#stream?._handle;
    // Node has made stdin non-blocking, which whoever reads it next would not expect.
    handle?.setBlocking(true);
    // The stream closes only its own descriptor, and for a terminal it usually opens another.
    if (this.#fd !== 0 && handle?.fd !== this.#fd) closeSync(this.#fd);
    this.#stream?.destroy();
  }

  async #next(waitMs: number): Promise<number | undefined> {
    const stream = this.#stream;
    if (!stream) return readSync(this.#fd, this.#buffer) === 0 ? undefined : this.#buffer[0];
    return new Promise((resolve) => {
      const deliver = (byte: number | undefined): void => {
        if (this.#deliver !== deliver) return;
        this.#deliver = () => {};
        cancel();
        stream.pause();
        resolve(byte);
      };
      const cancel = after(waitMs, () => afterPoll(() => deliver(undefined)));
      this.#deliver = deliver;
      stream.resume();
    });
  }

  #setRawMode(isRaw: boolean): void {
    (this.#stream as ReadStream).setRawMode(isRaw);
  }
}
