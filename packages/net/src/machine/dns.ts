import type { Root } from '@shellac/core';
import { respell } from '../address/address.ts';
import { readIfPresent } from './files.ts';

const SYSTEMD_STUB = '127.0.0.53';

/**
 * Lists the name servers in `resolv.conf`, in order and without repeats. Where the only one is the stub of
 * systemd-resolved, it lists those that the stub asks.
 *
 * @shell net_dns
 * @example
 * ```ts
 * dns(); // e.g. ['192.0.2.53', '2001:db8::53']
 * ```
 */
export function dns(options: Root = {}): string[] {
  const servers = serversIn('etc/resolv.conf', options);
  const upstream = servers.join() === SYSTEMD_STUB ? serversIn('run/systemd/resolve/resolv.conf', options) : [];
  return upstream.length > 0 ? upstream : servers;
}

function serversIn(file: string, options: Root): string[] {
  const lines = (readIfPresent(file, options) ?? '').matchAll(/^nameserver[ \t]+([^\s#;]+)/gm);
  return [...new Set(Array.from(lines, ([, server = '']) => respell(server)))];
}
