import { checkFamily, type Family, formatAddress, parseAddress } from '../address/address.ts';
import { excerpt, type NetOptions, outbound, readReply } from '../call.ts';
import { follow, type Reply, send } from '../http/client.ts';
import { contentOf } from '../http/content.ts';
import { fieldsOf } from '../http/headers.ts';
import { nameOf, requireUrl } from '../http/target.ts';
import { urlEncode } from '../url/parameters.ts';

/** Options of {@link queryIp}. */
export interface QueryIpOptions extends NetOptions {
  /** The version of IP to connect with and to expect: 4 by default. */
  family?: Family | undefined;
  /** A service that replies with the caller's address: by default `SHELLAC_IP_URL`, or `https://ifconfig.io/ip`. */
  url?: string | undefined;
}

/** Options of {@link queryIpinfo}. */
export interface QueryIpinfoOptions extends NetOptions {
  /** The access token: `IPINFO_TOKEN` by default. */
  token?: string | undefined;
  /** The base of the service: by default `SHELLAC_IPINFO_URL`, or `https://ipinfo.io`. */
  url?: string | undefined;
}

/** Options of {@link queryHttpCode}. */
export interface QueryHttpCodeOptions extends NetOptions {
  /** Follows up to 20 redirects, and gives the status at their end. */
  follow?: boolean | undefined;
}

/** What ipinfo.io knows of an address. A private one has little but `ip` and `bogon`. */
export interface IpInfo {
  /** The address. */
  ip: string;
  /** Its name in reverse DNS. */
  hostname?: string;
  /** The city that it is thought to be in. */
  city?: string;
  /** The state or province. */
  region?: string;
  /** The country, as two letters. */
  country?: string;
  /** The latitude and longitude, joined by a comma. */
  loc?: string;
  /** The number and the name of the autonomous system. */
  org?: string;
  /** The postal code. */
  postal?: string;
  /** The time zone, such as `Europe/London`. */
  timezone?: string;
  /** Whatever else the token's plan provides. */
  [key: string]: unknown;
}

const MAX_REPLY_MEBIBYTES = 1;

/**
 * Asks a service for the address that this host has on the internet.
 *
 * @throws Error unless the status is 2xx and the body is an address of the family.
 * @shell net_query_ip
 * @example
 * ```ts no-run
 * await queryIp({ family: 6 }); // e.g. '2001:db8::7'
 * ```
 */
export async function queryIp(options: QueryIpOptions = {}): Promise<string> {
  const { family = 4, url = process.env.SHELLAC_IP_URL || 'https://ifconfig.io/ip' } = options;
  checkFamily('query the public address', family);
  const service = requireUrl('query the public address', url);
  return outbound(`query ${nameOf(service)}`, options, async (call) => {
    const text = (await textOf(await send(service, call, { family }))).trim();
    const address = parseAddress(text);
    if (address?.family === family) return formatAddress(address);
    throw new Error(`the reply must be an IPv${family} address, got ${excerpt(text)}`);
  });
}

/**
 * Asks ipinfo.io where an address is and who runs it: by default, this host's. The token goes in a header, to the
 * service alone, as no redirect is followed.
 *
 * @throws Error if there is no token, the status is not 2xx, or the body is not a JSON object with an `ip`.
 * @shell net_query_ipinfo
 * @example
 * ```ts no-run
 * (await queryIpinfo('192.0.2.7')).country; // e.g. 'NZ'
 * ```
 */
export async function queryIpinfo(address?: string, options: QueryIpinfoOptions = {}): Promise<IpInfo> {
  const { token = process.env.IPINFO_TOKEN, url = process.env.SHELLAC_IPINFO_URL || 'https://ipinfo.io' } = options;
  if (!token) throw new Error('Cannot query ipinfo: it needs a token, so set IPINFO_TOKEN');
  if (/[^!-~]/.test(token)) throw new RangeError('Cannot query ipinfo: the token must be ASCII with no white space');
  // These would vanish from the path, and the answer would be about this host.
  if (address !== undefined && /^\.{0,2}$/.test(address)) {
    throw new RangeError(`Cannot query ipinfo: it needs an address, got ${JSON.stringify(address)}`);
  }
  const service = requireUrl('query ipinfo', url);
  service.pathname = `${service.pathname.replace(/\/$/, '')}/${address ? `${urlEncode(address)}/` : ''}json`;
  return outbound(`query ${nameOf(service)}`, options, async (call) => {
    const reply = await send(service, call, { fields: fieldsOf('query ipinfo', { Authorization: `Bearer ${token}` }) });
    const info = parseIpInfo(await textOf(reply));
    if (info) return info;
    // The reply is not quoted, as it could echo the token.
    throw new Error('the reply must be a JSON object with an "ip"');
  });
}

/**
 * Gives the status code of a GET, without reading the body. A URL with no scheme is http.
 *
 * @throws Error if no response comes.
 * @shell net_query_http_code
 * @example
 * ```ts no-run
 * await queryHttpCode('https://example.com/health', { follow: true, timeoutMs: 2000 }); // e.g. 200
 * ```
 */
export async function queryHttpCode(url: string, options: QueryHttpCodeOptions = {}): Promise<number> {
  const target = requireUrl('query a status code', url);
  return outbound(`query ${nameOf(target)}`, options, async (call) => {
    const { status } = await (options.follow ? follow(target, call, { mayLeaveTls: true }) : send(target, call));
    return status;
  });
}

function textOf(reply: Reply): Promise<string> {
  return readReply(contentOf(reply), MAX_REPLY_MEBIBYTES);
}

function parseIpInfo(text: string): IpInfo | undefined {
  try {
    const info: Partial<IpInfo> | null = JSON.parse(text);
    return typeof info?.ip === 'string' ? (info as IpInfo) : undefined;
  } catch {
    return undefined;
  }
}
