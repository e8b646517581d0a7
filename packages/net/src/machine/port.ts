import type { Root } from '@shellac/core';
import { MAX_PORT } from '../address/address.ts';
import { read, readIfPresent } from './files.ts';

/** Options of {@link nextPort}. */
export interface NextPortOptions extends Root {
  /** How many ports to consider: 100 by default. */
  count?: number | undefined;
}

/** The local port of a socket whose state is 0A, which is "listening". */
const LISTENER = /^ *\d+: \w+:(\w{4}) \S+ 0A\b/gm;

/**
 * Finds the first TCP port, from `start` up, on which nothing listens. It opens no socket, so another program may take
 * the port before the caller does.
 *
 * @throws RangeError if `start` is not from 1 to 65535, or `count` is not a positive integer.
 * @shell net_next_port
 * @example
 * ```ts
 * nextPort(8080, { count: 10 }); // e.g. 8081
 * ```
 */
export function nextPort(start = 9000, options: NextPortOptions = {}): number | undefined {
  const { count = 100 } = options;
  if (!Number.isInteger(start) || start < 1 || start > MAX_PORT) {
    throw new RangeError(`Cannot find a free port: the port must be from 1 to ${MAX_PORT}, got ${start}`);
  }
  if (!Number.isInteger(count) || count < 1) {
    throw new RangeError(`Cannot find a free port: the count must be a positive integer, got ${count}`);
  }
  const sockets = `${read('proc/net/tcp', options)}\n${readIfPresent('proc/net/tcp6', options) ?? ''}`;
  const taken = new Set(Array.from(sockets.matchAll(LISTENER), ([, hex = '']) => Number.parseInt(hex, 16)));
  for (let port = start; port < start + count && port <= MAX_PORT; port++) {
    if (!taken.has(port)) return port;
  }
  return undefined;
}
