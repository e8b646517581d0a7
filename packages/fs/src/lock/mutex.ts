import { readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { succeeds } from '../file/errors.ts';
import { bindInBun } from './foreign.ts';
import { Keeper } from './keeper.ts';

export type Release = () => void;

/** Node 20 pads an address to this size and later versions do not, so only a full one is the same to both. */
const ADDRESS_BYTES = 108;

/**
 * A closed socket keeps about 1 KiB until the event loop turns, which a script may never let it. After this many, a
 * thread takes over.
 */
const MAX_UNFREED = 10_000;

let unfreed = 0;
let keeper: Keeper | undefined;
let hasAbstractSockets: boolean | undefined;

/**
 * Takes a name that one thread on the machine can hold, unless another has it.
 *
 * On Linux that is the address of an abstract socket: it is no file, needs no rights, and is freed when its process
 * dies. `flock` would do as much, but scripts hold that on the very files and folders that they edit.
 */
export function tryTake(name: string): Release | undefined {
  if (process.platform !== 'linux' || hasAbstractSockets === false) return tryLink(name);
  const release = tryBind(name);
  // Node tells why it failed only later. A name that nobody else has shows whether a sandbox forbids sockets.
  const proof = release || hasAbstractSockets ? undefined : tryBind(`${name}-${Math.random()}`);
  proof?.();
  hasAbstractSockets ||= (release ?? proof) !== undefined;
  return hasAbstractSockets ? release : tryLink(name);
}

function tryBind(name: string): Release | undefined {
  const path = `\0${name}`.padEnd(ADDRESS_BYTES, '.');
  if (process.versions.bun) return bindInBun(path);
  if (keeper) return keeper.bind(path);
  if (unfreed === 0) setImmediate(forgetFreed).unref();
  if (++unfreed === MAX_UNFREED) keeper = Keeper.start();
  const server = process.getBuiltinModule('node:net').createServer();
  // Without `exclusive`, a worker of a cluster would be given a share in its primary's socket.
  server.on('error', () => {}).listen({ path, exclusive: true });
  return server.listening ? () => server.close() : undefined;
}

function forgetFreed(): void {
  unfreed = 0;
}

/** A symlink to the holder's pid. It is not in `TMPDIR`, on which two processes need not agree. */
function tryLink(name: string): Release | undefined {
  const link = `/tmp/.${name}`;
  const release = () => rmSync(link, { force: true });
  if (succeeds(['EEXIST'], () => symlinkSync(String(process.pid), link))) return release;
  succeeds(['ENOENT', 'EPERM', 'EACCES'], () => {
    const holder = readlinkSync(link);
    // A holder that ended well has removed its link, and another may have been made since.
    if (!succeeds(['ESRCH'], () => process.kill(Number(holder), 0)) && readlinkSync(link) === holder) release();
  });
  return undefined;
}
