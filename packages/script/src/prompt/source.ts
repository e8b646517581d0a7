import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import type { OnReadOpts, Socket, SocketConstructorOpts } from 'node:net';
import type { ReadStream } from 'node:tty';

/** Is given a byte, or nothing at the end of the input. */
type Receiver = (byte: number | undefined) => void;

/** Reads a descriptor a byte at a time, and only while one is asked for. */
export interface Source {
  /** Has one byte delivered, unless `pause` is called first. */
  resume(): void;
  pause(): void;
  /** Only for a terminal. */
  setRawMode(isRaw: boolean): void;
  /** Also closes the descriptor, unless that is stdin. */
  close(): void;
}

type Stream = Socket & { _handle?: { fd: number; setBlocking(blocking: boolean): void } };

const POLL_MS = 5;

export function sourceOf(fd: number, isTerminal: boolean, receive: Receiver): Source {
  const file = fstatSync(fd);
  if (!isTerminal && !file.isFIFO() && !file.isSocket()) {
    // Reading a file never waits.
    return { resume: () => receive(readByte(fd)), pause() {}, setRawMode() {}, close() {} };
  }
  return (process.versions.bun || process.versions.deno ? polled : streamed)(fd, isTerminal, receive);
}

function streamed(fd: number, isTerminal: boolean, receive: Receiver): Source {
  const buffer = Buffer.alloc(1);
  const callback = (): false => {
    receive(buffer[0]);
    return false;
  };
  const onread: OnReadOpts = { buffer, callback };
  const options = { onread, manualStart: true, readable: true, writable: false } as SocketConstructorOpts;
  // Loading these takes milliseconds, which a command that may not prompt at all should not pay.
  const stream: Stream = isTerminal
    ? new (process.getBuiltinModule('node:tty').ReadStream)(fd, options)
    : new (process.getBuiltinModule('node:net').Socket)({ ...options, fd });
  for (const event of ['end', 'error']) stream.on(event, () => receive(undefined));
  return {
    resume: () => stream.resume(),
    pause: () => stream.pause(),
    setRawMode: (isRaw) => (stream as ReadStream).setRawMode(isRaw),
    close() {
      const handle = stream._handle;
      // Node has made stdin non-blocking, which whoever reads it next would not expect.
      handle?.setBlocking(true);
      // The stream closes only its own descriptor, and for a terminal it usually opens another.
      if (fd !== 0 && handle?.fd !== fd) closeSync(fd);
      stream.destroy();
    },
  };
}

/**
 * The streams of Bun and Deno read ahead, and a read cannot be called off. So this opens the file afresh, in a way that
 * never blocks, and keeps looking. A socket cannot be opened; what is read ahead of that stays in `process.stdin`.
 */
function polled(fd: number, isTerminal: boolean, receive: Receiver): Source {
  const own = reopened(fd === 0 ? '/proc/self/fd/0' : '/dev/tty');
  const terminal = isTerminal && fd !== 0 ? new (process.getBuiltinModule('node:tty').ReadStream)(fd) : undefined;
  let timer: NodeJS.Timeout | undefined;
  const look = (): void => {
    const byte = own === undefined ? fromStdin() : fromOwn(own);
    if (byte === 'none yet') timer = setTimeout(look, POLL_MS);
    else receive(byte);
  };
  return {
    resume: look,
    pause: () => clearTimeout(timer),
    setRawMode: (isRaw) => (terminal ?? process.stdin).setRawMode(isRaw),
    close() {
      if (own === undefined) process.stdin.emit('pause');
      else closeSync(own);
      terminal?.destroy();
    },
  };
}

function reopened(path: string): number | undefined {
  try {
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return undefined;
  }
}

function fromOwn(fd: number): number | undefined | 'none yet' {
  try {
    return readByte(fd);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? 'none yet' : undefined;
  }
}

function fromStdin(): number | undefined | 'none yet' {
  const [byte] = process.stdin.read(1) ?? [];
  return byte ?? (process.stdin.readable ? 'none yet' : undefined);
}

function readByte(fd: number): number | undefined {
  const buffer = Buffer.alloc(1);
  return readSync(fd, buffer) === 0 ? undefined : buffer[0];
}
