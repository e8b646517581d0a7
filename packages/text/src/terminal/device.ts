import { closeSync, constants, openSync } from 'node:fs';

/** Opens the controlling terminal, if the process has one. */
function openDevice(flags: string | number): number | undefined {
  try {
    return openSync('/dev/tty', flags);
  } catch {
    return undefined;
  }
}

/** Makes a stream of the controlling terminal, if the process has one. `close` gives up both. */
export function openTerminal<Stream extends { destroy(): unknown }>(
  Kind: new (fd: number) => Stream,
): { stream: Stream; close(): void } | undefined {
  const fd = openDevice('r+');
  if (fd === undefined) return undefined;
  const stream = new Kind(fd);
  // As a rule a stream never closes the descriptor that it was given: Node opens the terminal afresh.
  const { _handle, autoClose } = stream as { _handle?: { fd: number }; autoClose?: boolean };
  const isTaken = autoClose || _handle?.fd === fd;
  const close = (): void => {
    stream.destroy();
    if (!isTaken) closeSync(fd);
  };
  return { stream, close };
}

/** Puts the controlling terminal, if there is one, in raw mode for a task, which gets a descriptor that never blocks. */
export async function inRawMode<Result>(task: (fd: number) => Promise<Result>): Promise<Result | undefined> {
  const terminal = openTerminal(process.getBuiltinModule('node:tty').ReadStream);
  if (!terminal) return undefined;
  const fd = openDevice(constants.O_RDWR | constants.O_NONBLOCK);
  const die = (): void => {
    process.off('SIGTERM', die);
    terminal.stream.setRawMode(false);
    process.kill(process.pid, 'SIGTERM');
  };
  // Only Node restores the modes by itself.
  if ((process.versions.bun || process.versions.deno) && process.listenerCount('SIGTERM') === 0)
    process.on('SIGTERM', die);
  try {
    terminal.stream.on('error', () => {}).setRawMode(true);
    return fd === undefined ? undefined : await task(fd);
  } finally {
    process.off('SIGTERM', die);
    terminal.stream.setRawMode(false);
    terminal.close();
    if (fd !== undefined) closeSync(fd);
  }
}
