/** The part of `bun:ffi` that is used here. */
interface Ffi {
  dlopen(name: string, functions: object): { symbols: Libc };
}

interface Libc {
  socket(domain: number, type: number, protocol: number): number;
  bind(fd: number, address: Uint8Array, length: number): number;
  close(fd: number): number;
}

const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOCK_CLOEXEC = 0o2000000;

let libc: Libc | undefined;

/**
 * Binds an abstract socket through the C library, for Bun. Its own sockets refuse an address of the full size, which
 * is the only size that Node 20 binds, so the two could never exclude each other.
 *
 * Gives the function that unbinds the address, or `undefined` if it is taken.
 */
export function bindInBun(path: string): (() => void) | undefined {
  // musl answers to this name too.
  libc ??= (process.getBuiltinModule('bun:ffi') as Ffi).dlopen('libc.so.6', {
    socket: { args: ['int', 'int', 'int'], returns: 'int' },
    bind: { args: ['int', 'ptr', 'u32'], returns: 'int' },
    close: { args: ['int'], returns: 'int' },
  }).symbols;
  const { socket, bind, close } = libc;
  const address = Buffer.concat([new Uint8Array(Uint16Array.of(AF_UNIX).buffer), Buffer.from(path)]);
  const fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (fd < 0) return undefined;
  if (bind(fd, address, address.length) === 0) return () => void close(fd);
  close(fd);
  return undefined;
}
