import type { Root } from '@shellac/core';
import { MAX_PORT } from '../address/address.ts';
import { holdersOf } from './holders.ts';
import { type Connection, readSockets } from './sockets.ts';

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
