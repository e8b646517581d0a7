import type { Writable } from 'node:stream';

/** Writes for as long as the other end reads. */
export function flood(stream: Writable): void {
  const chunk = Buffer.alloc(64 * 1024, '%');
  const fill = (): void => {
    while (stream.write(chunk));
  };
  stream.on('drain', fill);
  fill();
}
