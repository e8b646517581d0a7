import { closeSync } from 'node:fs';
import type { Readable, Writable } from 'node:stream';

// Streams on our ends of a real pipe. Each waits without tying up a thread, and closes its descriptor when destroyed.

/** As much of Bun's own API as is needed: its `Socket` cannot read a descriptor, and blocks when it writes one. */
interface BunFile {
  stream(): ReadableStream;
  writer(): { write(chunk: Uint8Array): unknown; flush(): unknown; end(): unknown };
}

/**
 * Deno cannot, and need not, for its own pipes are real. A worker thread must not: Node would not learn that the stream
 * has closed the descriptor, and at the thread's end would close whatever has its number by then.
 */
export function canStreamPipes(): boolean {
  return !process.versions.deno && process.getBuiltinModule('node:worker_threads').isMainThread;
}

export function readerOf(fd: number): Readable {
  const file = bunFile(fd);
  if (!file) return new (process.getBuiltinModule('node:net').Socket)({ fd, readable: true, writable: false });
  const { Readable } = process.getBuiltinModule('node:stream');
  return Readable.fromWeb(file.stream()).on('close', () => closeSync(fd));
}

export function writerOf(fd: number): Writable {
  const sink = bunFile(fd)?.writer();
  if (!sink) return new (process.getBuiltinModule('node:net').Socket)({ fd, readable: false, writable: true });
  const send = async (chunk: Uint8Array): Promise<void> => void (await Promise.all([sink.write(chunk), sink.flush()]));
  const end = async (): Promise<void> => void (await sink.end());
  return new (process.getBuiltinModule('node:stream').Writable)({
    write: (chunk, _, done) => void send(chunk).then(() => done(), done),
    destroy(error, done) {
      // A reader that has gone is no fault.
      end().catch(() => {});
      closeSync(fd);
      done(error);
    },
  });
}

function bunFile(fd: number): BunFile | undefined {
  return (globalThis as { Bun?: { file(fd: number): BunFile } }).Bun?.file(fd);
}
