import { constants, openSync, readSync } from 'node:fs';
import { splitWords } from '../bash/request.ts';

/** A shell loop makes its next call within about this long. Waking a process that has gone to sleep takes a third of it. */
const ALERT_MS = 0.2;

/**
 * The words that come through the shared pipe. A request is `SLOT PID COUNT` and COUNT more words; with a COUNT of 0
 * they are in a file, and with none the caller is giving its slot back. Each is written whole, and a read takes all that
 * the pipe can hold, so none is cut.
 */
export function* incoming(pipe: string): Generator<string[]> {
  const [blocking, polled] = [openSync(pipe, 'r+'), openSync(pipe, constants.O_RDWR | constants.O_NONBLOCK)];
  const buffer = Buffer.alloc(1024 * 1024);
  const next = (alertMs: number) =>
    splitWords(buffer.subarray(0, poll(polled, buffer, alertMs) || readSync(blocking, buffer)));
  // The first caller need not wait for `node:os` to load.
  yield next(0);
  // On one CPU, staying awake would only keep the caller waiting.
  const alertMs = process.getBuiltinModule('node:os').availableParallelism() > 1 ? ALERT_MS : 0;
  for (;;) yield next(alertMs);
}

function poll(fd: number, buffer: Buffer, forMs: number): number {
  for (const deadline = nowMs() + forMs; nowMs() < deadline; ) {
    try {
      return readSync(fd, buffer);
    } catch {
      // Nothing yet.
    }
  }
  return 0;
}

/** The global `performance` takes a millisecond to load. */
function nowMs(): number {
  return process.uptime() * 1000;
}
