import type { Root } from '@shellac/core';
import type { Family } from './address.ts';
import { holdersOf } from './holders.ts';
import { MAX_PORT } from './port.ts';
import { readSockets, type SocketState } from './sockets.ts';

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

/** Options of {@link connections}. */
export interface ConnectionsOptions extends Root {
  /** With `true`, only those that wait for others: TCP that listens, and UDP that is unconnected. With `false`, the rest. */
  listening?: boolean | undefined;
  /** Only those that have this port, at either end. */
  port?: number | undefined;
}

/**
 * Lists the TCP and UDP sockets of this network namespace, over IPv4 and IPv6, in the order of their protocols and local
 * ports.
 *
 * @throws RangeError if `port` is not from 0 to 65535.
 * @shell net_connections
 * @example
 * ```ts
 * connections({ listening: true, port: 22 })[0]?.pid; // e.g. 812
 * ```
 */
export function connections({ listening, port, ...options }: ConnectionsOptions = {}): Connection[] {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= MAX_PORT)) {
    throw new RangeError(
      `Cannot list connections: the port must be from 0 to ${MAX_PORT}, got ${JSON.stringify(port)}`,
    );
  }
  const sockets = readSockets({ listening, port }, options);
  const holders = holdersOf(new Set(sockets.map(({ inode }) => inode)), options);
  return sockets
    .map(({ protocol, family, localAddress, localPort, remoteAddress, remotePort, state, uid, inode }) => {
      const pid = holders.get(inode);
      return { protocol, family, localAddress, localPort, remoteAddress, remotePort, state, uid, pid };
    })
    .sort((a, b) => Number(a.protocol === 'udp') - Number(b.protocol === 'udp') || a.localPort - b.localPort);
}
