import { appendFileSync, closeSync, openSync } from 'node:fs';
import { conceal, messageOf, observeWrites, report, writeAtOnce } from '@shellac/core/internal';
import { relayOutput } from '@shellac/exec/internal';
import { fromBytes, toBytes, toFsPath } from '@shellac/path';

/**
 * From here on, also appends to a file all that is written to `process.stdout` and `process.stderr`, and by commands
 * that are run with `output: 'inherit'`. Those commands then write to a pipe, even if the script has a terminal.
 * Secrets are hidden in the file as in a log, unless one is split between two writes.
 *
 * @returns A function that stops it.
 * @throws Error if the file cannot be opened.
 * @shell log_tee
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 *
 * const stop = logTee('deploy.log');
 * await run(['echo', 'deployed'], { output: 'inherit' });
 * stop();
 * readFileSync('deploy.log', 'utf8'); // => 'deployed\n'
 * ```
 */
export function logTee(file: string): () => void {
  const fd = openSync(toFsPath(file), 'a');
  const append = (chunk: string | Uint8Array, encoding: BufferEncoding | undefined): void => {
    try {
      const text = fromBytes(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);
      appendFileSync(fd, toBytes(conceal(text)));
    } catch (error) {
      stop();
      report(`Cannot copy the output to ${JSON.stringify(file)} any more: ${messageOf(error)}\n`);
    }
  };
  const undo = [process.stdout, process.stderr].map((stream) => observeWrites(stream, append));
  const stop = (): void => {
    if (undo.length === 0) return;
    for (const each of undo.splice(0)) each();
    endRelay();
    closeSync(fd);
  };
  // A slow reader must hold a command up, and not have its output pile up in memory.
  writeAtOnce();
  const endRelay = relayOutput();
  return stop;
}
