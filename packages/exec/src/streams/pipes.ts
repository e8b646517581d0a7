import { closeSync, constants, openSync, readFileSync } from 'node:fs';
import { blockFor, childrenOf, elapsedMs, fileBehind, hasProc } from '@shellac/core/internal';

// What Node and Bun call a pipe is a socket. On Linux a program can then open neither /dev/stdin nor /dev/stdout, and a
// writer whose reader has gone gets an error in place of SIGPIPE. They have no call that makes a real one, so these are
// borrowed from a shell, many at a time.

/** The descriptors of a pipe's two ends. */
export interface Pipe {
  read: number;
  write: number;
}

/** A stage of a pipeline that shows its stdin as descriptor 9, and keeps it there until we have opened it. */
const HOLDER = '{ exec 9<&0; read -r _ <&3; }';

/** Names a pipe without being one of its ends, so the system keeps no buffer for it. */
const O_PATH = 0o10000000;

const MAX_BATCH = 64;

/** How much of the script's limit on open files the spares may take. */
const MAX_SHARE = 1 / 16;

const PATIENCE_MS = 5000;

const spares: number[] = [];
let batch = 4;

/** Opens a pipe that has never been used, where that can be done. */
export function openPipe({ isWrittenHere = false } = {}): Pipe | undefined {
  // Once the script has changed its user, the spares are no longer its own.
  return takeSpare(isWrittenHere) ?? (borrow() ? takeSpare(isWrittenHere) : undefined);
}

/** How many files this process may have open, as Linux puts it. */
export function descriptorLimit(): string | undefined {
  return /^Max open files +(\S+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1];
}

function takeSpare(isWrittenHere: boolean): Pipe | undefined {
  const spare = spares.pop();
  if (spare === undefined) return undefined;
  let read: number | undefined;
  try {
    read = openSync(`/proc/self/fd/${spare}`, constants.O_RDONLY);
    return {
      read,
      write: openSync(`/proc/self/fd/${spare}`, constants.O_WRONLY | (isWrittenHere ? constants.O_NONBLOCK : 0)),
    };
  } catch {
    for (const fd of [...spares.splice(0), ...(read === undefined ? [] : [read])]) closeSync(fd);
    return undefined;
  } finally {
    closeSync(spare);
  }
}

/** It blocks for the few milliseconds that this takes, so that a job has started by the time that it is returned. */
function borrow(): boolean {
  if (!hasProc()) return false;
  const { spawn } = process.getBuiltinModule('node:child_process');
  const script = `exec 3<&0; :${` | ${HOLDER}`.repeat(batch)}`;
  const lender = spawn('/bin/sh', ['-c', script], { env: {}, detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  lender.on('error', () => {});
  try {
    for (const pid of holdersOf(lender.pid ?? 0)) spares.push(openSync(`/proc/${pid}/fd/9`, O_PATH));
    batch = Math.min(2 * batch, MAX_BATCH, Math.ceil((Number(descriptorLimit()) || Infinity) * MAX_SHARE));
  } catch {
    // Without a shell, or with too few descriptors, there are still the sockets.
  }
  lender.stdin?.destroy();
  return spares.length > 0;
}

function holdersOf(lender: number): number[] {
  for (const deadline = elapsedMs() + PATIENCE_MS; ; blockFor(0.2)) {
    const hasFailed = readFileSync(`/proc/${lender}/stat`, 'latin1').includes(') Z ') || elapsedMs() > deadline;
    const children = childrenOf(lender);
    const holders = children.length < batch ? [] : children.filter((pid) => fileBehind(pid, 9));
    if (holders.length === batch || hasFailed) return holders;
  }
}
