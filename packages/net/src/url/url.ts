import type { Endpoint } from '@shellac/core';
import { MAX_PORT } from '../address/address.ts';

/** The parts of a URL, each as it was written. */
export interface UrlParts {
  /** What comes before `://`. */
  scheme?: string;
  /** What comes before the last `@` of the authority, less the password. */
  user?: string;
  /** What follows the first colon there. */
  password?: string;
  /** A name or an address, without the brackets of IPv6. */
  host: string;
  /** The port given, or else the usual one for http, https, mysql and redis. */
  port?: number;
  /** Empty, or from its first `/` up to the query. */
  path: string;
  /** What follows the `?`. */
  query?: string;
  /** What follows the `#`. */
  fragment?: string;
}

const PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/)?([^/?#]*)([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

const USUAL_PORTS = [
  ['http', 80],
  ['https', 443],
  ['mysql', 3306],
  ['redis', 6379],
] as const;

/**
 * Splits `[scheme://][user[:password]@]host[:port][/path][?query][#fragment]`. Unlike `new URL`, it needs no scheme,
 * and neither decodes nor normalises.
 *
 * @throws RangeError if the port is not a number up to 65535, or a bracket is out of place.
 * @shell net_parse_url
 * @example
 * ```ts
 * parseUrl('redis://[2001:db8::1]/0'); // => { scheme: 'redis', host: '2001:db8::1', port: 6379, path: '/0' }
 * parseUrl('deploy@example.com:2222'); // => { user: 'deploy', host: 'example.com', port: 2222, path: '' }
 * ```
 */
export function parseUrl(url: string): UrlParts {
  const [, scheme, authority = '', path = '', query, fragment] = PARTS.exec(url) ?? [];
  const at = authority.lastIndexOf('@');
  const [user, password] = at < 0 ? [] : authority.slice(0, at).split(/:(.*)/s, 2);
  const usual = USUAL_PORTS.find(([name]) => name === scheme?.toLowerCase())?.[1];
  const { host, port = usual } = endpointOf(authority.slice(at + 1), [path, query, fragment].join(''));
  return {
    ...(scheme !== undefined && { scheme }),
    ...(user !== undefined && { user }),
    ...(password !== undefined && { password }),
    host,
    ...(port !== undefined && { port }),
    path,
    ...(query !== undefined && { query }),
    ...(fragment !== undefined && { fragment }),
  };
}

/** A `/`, `?` or `#` in a password ends the authority early, so what is wrong with that must then not be quoted. */
function endpointOf(text: string, rest: string): Endpoint {
  try {
    return splitEndpoint(text);
  } catch (error) {
    if (!rest.includes('@')) throw error;
    throw new RangeError(
      'Cannot parse a URL: its host or port is malformed; percent-encode any /, ? or # in a password',
    );
  }
}

/** Splits `HOST[:PORT]`, where an IPv6 host is in brackets and loses them. A URL may have no host, or port 0. */
function splitEndpoint(text: string): Endpoint {
  const [, bracketed, plain, digits] = /^(?:\[([^\]]*)\]|([^:[\]]*))(?::(.*))?$/s.exec(text) ?? [];
  const host = bracketed ?? plain;
  if (host === undefined) {
    throw new RangeError(`Cannot parse a URL: brackets must enclose the whole host, got ${JSON.stringify(text)}`);
  }
  if (digits === undefined) return { host, port: undefined };
  if (/^\d+$/.test(digits) && Number(digits) <= MAX_PORT) return { host, port: Number(digits) };
  throw new RangeError(
    `Cannot parse a URL: the port must be a number up to ${MAX_PORT}, got ${JSON.stringify(digits)}`,
  );
}
