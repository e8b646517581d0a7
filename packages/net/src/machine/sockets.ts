import type { Root } from '@shellac/core';
import type { Family } from '../address/address.ts';
import { addressIn, read, readIfPresent } from './files.ts';
import { shortTable } from './tcp-table.ts';

/** The state of a socket, as TCP names them. */
export type SocketState =
  | 'established'
  | 'syn-sent'
  | 'syn-recv'
  | 'fin-wait-1'
  | 'fin-wait-2'
  | 'time-wait'
  | 'close'
  | 'close-wait'
  | 'last-ack'
  | 'listen'
  | 'closing'
  | 'unconnected';

/** One end of a connection, or a socket that waits for some. */
export interface Connection {
  /** Its protocol. */
  protocol: 'tcp' | 'udp';
  /** The version of IP of its socket. One of IPv6 may also serve IPv4, whose addresses are then as `::ffff:192.0.2.1`. */
  family: Family;
  /** The address at this end. `0.0.0.0` and `::` stand for any. */
  localAddress: string;
  /** The port at this end. */
  localPort: number;
  /** The address at the other end, if there is one. */
  remoteAddress: string | undefined;
  /** The port at the other end, if there is one. */
  remotePort: number | undefined;
  /** Its state. UDP has only `established` and `unconnected`. */
  state: SocketState;
  /** The user who made it. The kernel says 0 for one that is closing. */
  uid: number;
  /** The lowest id among the processes that hold it. Only root can learn that for the processes of other users. */
  pid: number | undefined;
}

/** One line of the kernel's tables. */
type Socket = Omit<Connection, 'pid'> & { inode: string };

/** Which sockets are wanted, as in the options of `connections`. */
interface Filter {
  listening: boolean | undefined;
  port: number | undefined;
}

/** By the kernel's numbers, from 1. */
const STATES: readonly SocketState[] = [
  'established',
  'syn-sent',
  'syn-recv',
  'fin-wait-1',
  'fin-wait-2',
  'time-wait',
  'close',
  'close-wait',
  'last-ack',
  'listen',
  'closing',
  'syn-recv',
];

const LINE =
  /^ *\d+: ([\dA-F]{8}|[\dA-F]{32}):([\dA-F]{4}) ([\dA-F]+):([\dA-F]{4}) ([\dA-F]{2}) \S+ \S+ \S+ +(\d+) +-?\d+ +(\d+)/;

export function readSockets(filter: Filter, options: Root): Socket[] {
  const isLive = options.root === undefined && process.platform === 'linux';
  return (['tcp', 'udp'] as const).flatMap((protocol) =>
    ([4, 6] as const).flatMap((family) => {
      const file = fileOf(protocol, family);
      const quick = isLive && protocol === 'tcp' ? shortTable(family, filter.listening === true) : undefined;
      // IPv6 may be switched off.
      const text = quick ?? (file === 'proc/net/tcp' ? read : readIfPresent)(file, options);
      return parseTable(protocol, family, text, filter);
    }),
  );
}

function parseTable(protocol: Socket['protocol'], family: Family, text = '', { listening, port }: Filter): Socket[] {
  // The kernel writes a long table in pieces, and may repeat a socket if others come meanwhile.
  const sockets = new Map<string, Socket>();
  const addressOf = addressReader();
  for (const line of text.split('\n').slice(1)) {
    const [, local = '', localHex = '', remote = '', remoteHex = '', code = '', uid, inode = ''] =
      LINE.exec(line) ?? [];
    const named = STATES[Number.parseInt(code, 16) - 1];
    if (!named) {
      const file = `/${fileOf(protocol, family)}`;
      throw new Error(`Cannot read ${file}: a line must describe a socket, got ${JSON.stringify(line.trim())}`);
    }
    const state = protocol === 'udp' && named === 'close' ? 'unconnected' : named;
    const [localPort, remotePort] = [Number.parseInt(localHex, 16), Number.parseInt(remoteHex, 16) || undefined];
    const waits = state === 'listen' || state === 'unconnected';
    if (waits !== (listening ?? waits) || (port !== undefined && port !== localPort && port !== remotePort)) continue;
    const [localAddress, remoteAddress] = [addressOf(local), remotePort === undefined ? undefined : addressOf(remote)];
    const socket = {
      protocol,
      family,
      localAddress,
      localPort,
      remoteAddress,
      remotePort,
      state,
      uid: Number(uid),
      inode,
    };
    sockets.set(`${local}${localHex}${remote}${remoteHex}${inode}`, socket);
  }
  return [...sockets.values()];
}

/** Most sockets share a few addresses. */
function addressReader(): (hex: string) => string {
  const known = new Map<string, string>();
  return (hex) => {
    if (!known.has(hex)) known.set(hex, addressIn(hex));
    return known.get(hex) as string;
  };
}

function fileOf(protocol: Socket['protocol'], family: Family): string {
  return `proc/net/${protocol}${family === 6 ? 6 : ''}`;
}
