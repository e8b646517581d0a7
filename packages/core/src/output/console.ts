import { writeSync } from 'node:fs';
import { blockFor } from '../process/timer.ts';

let isDone = false;

/**
 * For Bun and Deno, whose `console` goes round `process.stdout` and `process.stderr`. Bun also tells of a failure to
 * write only later, which a synchronous loop never learns.
 */
export function writeAsNodeDoes(): void {
  if (isDone) return;
  isDone = true;
  const { stdout, stderr } = process;
  if (process.versions.bun) for (const stream of [stdout, stderr]) stream.write = blockingWrite(stream);
  const own = new (process.getBuiltinModule('node:console').Console)({ stdout, stderr });
  const { log, info, debug, warn, error, dir, table, group, groupEnd } = own;
  Object.assign(console, { log, info, debug, warn, error, dir, table, group, groupEnd });
}

function blockingWrite(stream: NodeJS.WriteStream & { fd: number }) {
  return (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = rest.find((each) => typeof each === 'string') as BufferEncoding | undefined;
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
    let failure: Error | undefined;
    for (let done = 0; done < bytes.length && !failure; ) {
      try {
        done += writeSync(stream.fd, bytes, done);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EAGAIN') blockFor(1);
        else failure = error as Error;
      }
    }
    const callback = rest.find((each) => typeof each === 'function');
    if (callback) process.nextTick(callback, failure);
    if (failure && stream.listenerCount('error') > 0) stream.emit('error', failure);
    return !failure;
  };
}
