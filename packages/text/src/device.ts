import { closeSync, openSync } from 'node:fs';

/** Opens the controlling terminal, if the process has one, as a stream that the caller must destroy. */
export function openTerminal<Stream extends object>(Kind: new (fd: number) => Stream): Stream | undefined {
  let fd: number;
  try {
    fd = openSync('/dev/tty', 'r+');
  } catch {
    return undefined;
  }
  const stream = new Kind(fd);
  // As a rule Node opens a terminal afresh, and then never closes the descriptor that it was given.
  if ((stream as { _handle?: { fd: number } })._handle?.fd !== fd) closeSync(fd);
  return stream;
}
