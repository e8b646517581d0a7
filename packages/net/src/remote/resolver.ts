import type { Resolver } from 'node:dns/promises';
import { parseEndpoint } from '@shellac/core';
import { formatEndpoint } from '@shellac/core/internal';
import {
  type Address,
  checkFamily,
  type Family,
  formatAddress,
  parseScopedAddress,
  respell,
} from '../address/address.ts';
import { type NetOptions, outbound } from '../call.ts';
import { readIfPresent } from '../machine/files.ts';

/** Options of {@link dnsResolve}. */
export interface DnsResolveOptions extends NetOptions {
  /** 4, the default, asks for a name's A records, and 6 for its AAAA records. */
  family?: Family | undefined;
  /** `ADDRESS[:PORT]` of the server to ask: by default `SHELLAC_DNS_SERVER`, or the system's servers. */
  server?: string | undefined;
}

const ACTION = 'query DNS';

/** Short enough that a lost packet or a dead server leaves time for another try. */
const RETRY_MS = 1000;

/**
 * Asks DNS, and never the hosts file, for the addresses of a name or the names of an address. The list is empty if
 * there is no such name or record. The time limit is 5 s by default.
 *
 * @throws Error if the server fails or refuses.
 * @shell net_dns_resolve
 * @example
 * ```ts no-run
 * await dnsResolve('www.example.com', { family: 6 }); // e.g. ['2001:db8::80']
 * await dnsResolve('192.0.2.80', { server: '192.0.2.53' }); // e.g. ['www.example.com']
 * ```
 */
export async function dnsResolve(nameOrAddress: string, options: DnsResolveOptions = {}): Promise<string[]> {
  const { family = 4, server = process.env.SHELLAC_DNS_SERVER || undefined, timeoutMs = 5000, signal } = options;
  checkFamily(ACTION, family);
  const { host: subject, port } = parseEndpoint(nameOrAddress, { action: ACTION });
  if (port !== undefined) {
    throw new RangeError(`Cannot ${ACTION}: the name must have no port, got ${JSON.stringify(nameOrAddress)}`);
  }
  const chosen = server === undefined ? undefined : serverAddress(server);
  return outbound(`resolve ${subject}`, { timeoutMs, signal }, async (call) => {
    if (process.versions.deno && isInHostsFile(subject)) throw new Error('Deno would answer from the hosts file');
    const resolver = new (process.getBuiltinModule('node:dns').promises.Resolver)({ timeout: RETRY_MS });
    if (chosen) resolver.setServers([chosen]);
    call.signal.addEventListener('abort', () => resolver.cancel());
    for (;;) {
      try {
        return await call.race(ask(resolver, subject, family));
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'ENOTFOUND' && process.versions.deno) {
          throw new Error('there is no such record, or the server failed; Deno does not tell which');
        }
        if (code === 'ENOTFOUND' || code === 'ENODATA') return [];
        // The resolver's patience may be shorter than the caller's.
        if (code !== 'ETIMEOUT') throw error;
      }
    }
  });
}

async function ask(resolver: Resolver, subject: string, family: Family): Promise<string[]> {
  const address = parseScopedAddress(subject);
  // `reverse` would look in the hosts file, and take a server's failure for "no such name".
  if (address) return resolver.resolvePtr(reverseName(address));
  return (await (family === 6 ? resolver.resolve6(subject) : resolver.resolve4(subject))).map(respell);
}

function isInHostsFile(subject: string): boolean {
  const spelling = (word: string) => respell(word).toLowerCase().replace(/\.$/, '');
  const words = (readIfPresent('etc/hosts', {}) ?? '').replace(/#.*/g, '').split(/\s+/);
  return words.map(spelling).includes(spelling(subject));
}

function reverseName(address: Address): string {
  if (address.family === 4) return `${formatAddress(address).split('.').reverse().join('.')}.in-addr.arpa`;
  return `${[...address.value.toString(16).padStart(32, '0')].reverse().join('.')}.ip6.arpa`;
}

function serverAddress(server: string): string {
  const { host, port = 53 } = parseEndpoint(server, { action: ACTION });
  if (parseScopedAddress(host)) return formatEndpoint(host, port);
  throw new RangeError(`Cannot ${ACTION}: the server must be ADDRESS[:PORT], got ${JSON.stringify(server)}`);
}
