import type { Writable } from 'node:stream';
import type { Supervisor } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import { shown } from '../command/command.ts';
import type { FileSource, Input } from '../command/options.ts';

/** Input that passes through this process. */
export type Data = Exclude<Input, FileSource>;

/**
 * Writes input as fast as it is read, and gives the function that stops. If its source fails, the job is stopped with
 * its stdin still open, so that no program takes half of its input for the whole.
 */
export function feed(stdin: Writable, data: Data, supervisor: Supervisor): () => void {
  const pieces = typeof data === 'string' || ArrayBuffer.isView(data) ? [data] : data;
  let isOver = false;
  // A command need not read all of its input.
  stdin.on('error', () => {});
  const write = (piece: unknown) => new Promise((resolve) => stdin.write(bytesOf(piece), resolve));

  const pump = async (): Promise<void> => {
    for await (const piece of pieces) if (isOver || (await write(piece))) return;
    stdin.destroy();
  };
  pump().catch((error) => isOver || supervisor.interrupt({ error }));

  return () => {
    isOver = true;
    stdin.destroy();
    // A stream that waits for more would keep the script alive.
    (data as Partial<Writable>).destroy?.();
  };
}

function bytesOf(piece: unknown): Uint8Array {
  if (typeof piece === 'string') return toBytes(piece);
  if (ArrayBuffer.isView(piece)) return new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
  throw new TypeError(`Cannot feed a command: each piece of its input must be a string or bytes, got ${shown(piece)}`);
}
