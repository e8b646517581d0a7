import { parseScopedAddress } from './address.ts';

export const MAX_PORT = 65_535;

/** Splits `HOST[:PORT]`, where an IPv6 host is in brackets and loses them. */
export function splitEndpoint(action: string, text: string): { host: string; port: number | undefined } {
  const [, bracketed, plain, digits] = /^(?:\[([^\]]*)\]|([^:[\]]*))(?::(.*))?$/s.exec(text) ?? [];
  const host = bracketed ?? plain;
  if (host === undefined) {
    throw new RangeError(`Cannot ${action}: brackets must enclose the whole host, got ${JSON.stringify(text)}`);
  }
  if (digits === undefined) return { host, port: undefined };
  if (/^\d+$/.test(digits) && Number(digits) <= MAX_PORT) return { host, port: Number(digits) };
  throw new RangeError(`Cannot ${action}: the port must be a number up to ${MAX_PORT}, got ${JSON.stringify(digits)}`);
}

export function checkPort(action: string, port: number): void {
  if (Number.isInteger(port) && port >= 1 && port <= MAX_PORT) return;
  throw new RangeError(`Cannot ${action}: the port must be from 1 to ${MAX_PORT}, got ${port}`);
}

/** Reads the `HOST[:PORT]` of a service. An IPv6 address needs its brackets only before a port. */
export function parseServer(action: string, text: string, usualPort: number): { host: string; port: number } {
  const { host, port = usualPort } = parseScopedAddress(text) ? { host: text } : splitEndpoint(action, text);
  checkPort(action, port);
  return { host: requireHost(action, host), port };
}

/** Gives a host without any brackets. Node would take an empty one for this machine, and cut one short at a NUL. */
export function requireHost(action: string, host: string): string {
  const bare = host.replace(/^\[(.*)\]$/, '$1');
  if (/^[^\s\0]+$/.test(bare)) return bare;
  throw new RangeError(`Cannot ${action}: the host must be a name or an address, got ${JSON.stringify(host)}`);
}
