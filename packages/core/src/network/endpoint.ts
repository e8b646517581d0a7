/** Where a service listens. */
export interface Endpoint {
  /** A name or an address, without the brackets of IPv6. */
  host: string;
  /** The port, if one was given. */
  port: number | undefined;
}

/** Options of {@link parseEndpoint}. */
export interface EndpointOptions {
  /** A port that was given apart from the host. One in the text must be the same. */
  port?: number | undefined;
  /** What an error says cannot be done. The default is `read a host`. */
  action?: string | undefined;
}

const MAX_PORT = 65_535;

/** Node would take an empty host for this machine, and a program one with a leading dash for an option. */
const NAME = /^(?!-)[^\s\p{Cc}:[\]]{1,1024}$/u;

/**
 * Reads `HOST`, `HOST:PORT` or `[IPV6]:PORT`. An IPv6 address needs its brackets only before a port.
 *
 * @throws RangeError if the text is anything else, such as a URL, or a port is not from 1 to 65535, or two differ.
 * @example
 * ```ts
 * parseEndpoint('[2001:db8::1]:8443'); // => { host: '2001:db8::1', port: 8443 }
 * parseEndpoint('2001:db8::1', { port: 443 }); // => { host: '2001:db8::1', port: 443 }
 * parseEndpoint('db.example.com:5432', { port: 22 }); // throws RangeError
 * ```
 */
export function parseEndpoint(text: string, { port, action = 'read a host' }: EndpointOptions = {}): Endpoint {
  const refusal = (rule: string, got: unknown) =>
    new RangeError(`Cannot ${action}: ${rule}, got ${typeof got === 'string' ? JSON.stringify(got) : got}`);
  const portRule = `the port must be from 1 to ${MAX_PORT}`;
  if (port !== undefined && !isPort(port)) throw refusal(portRule, port);
  // A URL may hold a password.
  if (text.includes('://')) throw new RangeError(`Cannot ${action}: the host must be a name or an address, got a URL`);

  const [, bracketed, host = bracketed ?? text, digits] = /^(?:\[(.*)\]|([^:]*))(?::([^:]*))?$/s.exec(text) ?? [];
  if (!(host.includes(':') ? process.getBuiltinModule('node:net').isIPv6(host) : NAME.test(host))) {
    throw refusal('the host must be a name or an address', text);
  }
  if (digits === undefined) return { host, port };
  if (!/^\d+$/.test(digits) || !isPort(Number(digits))) throw refusal(portRule, digits);
  if (port === undefined || port === Number(digits)) return { host, port: Number(digits) };
  throw refusal('there must be one port', `${text} and ${port}`);
}

/** Writes what {@link parseEndpoint} reads. */
export function formatEndpoint(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

function isPort(port: number): boolean {
  return Number.isInteger(port) && port >= 1 && port <= MAX_PORT;
}
