import type { Family } from './address.ts';
import type { Call } from './call.ts';
import { basicAuthorization } from './credentials.ts';
import { exchange, type Message } from './message.ts';
import { openTransport, USER_AGENT } from './transport.ts';

/** A response whose body has not been read, and the URL that gave it. */
export interface Reply extends Message {
  url: URL;
  discard(): void;
}

interface RequestOptions {
  /** The version of IP for a direct connection. */
  family?: Family;
  /** Takes the place of any user and password in the URL. */
  authorization?: string | undefined;
}

interface FollowOptions {
  mayLeaveTls: boolean;
  onRedirect?: () => void;
}

const MAX_REDIRECTS = 20;

/** Reads an http or https URL. One with no scheme is http. */
export function requireUrl(action: string, text: string): URL {
  const full = /^[^/?#]*:\/\//.test(text) ? text : `http://${text}`;
  // With no host, URL would take the start of the path for one.
  if (/^https?:\/\/[^/\\\s]/i.test(full) && URL.canParse(full)) return new URL(full);
  const shown = text.replace(/^([^/]*\/\/)?.*@/s, '$1').replace(/[?#].*/s, '');
  throw new RangeError(`Cannot ${action}: the URL must be a valid http or https one, got ${JSON.stringify(shown)}`);
}

/** A URL for a message: its password or its query could be a secret. */
export function nameOf({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** Makes one GET. Unlike `fetch`, this goes through proxies, trusts what the system does, and reaches any port. */
export async function get(url: URL, call: Call, options: RequestOptions = {}): Promise<Reply> {
  const { family, authorization = basicAuthorization(url.username, url.password) } = options;
  const { socket, relay } = await openTransport(url, call, family);
  const message = await exchange(socket, `GET ${relay ? url.origin : ''}${url.pathname}${url.search}`, {
    Host: url.host,
    Authorization: authorization,
    'Proxy-Authorization': relay?.authorization,
    'User-Agent': USER_AGENT,
    Accept: '*/*',
    'Accept-Encoding': 'identity',
    Connection: 'close',
  });
  return { ...message, url, discard: () => socket.destroy() };
}

/** Makes a GET and follows its redirects. A user and password go along until one leads to another origin. */
export async function follow(start: URL, call: Call, { mayLeaveTls, onRedirect }: FollowOptions): Promise<Reply> {
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const reply = await get(url, call);
    const [location] = reply.headers.get('location') ?? [];
    if (location === undefined || reply.status < 300 || reply.status > 399 || reply.status === 304) return reply;
    reply.discard();
    onRedirect?.();
    url = destinationOf(location, url, mayLeaveTls);
  }
  throw new Error(`there must be at most ${MAX_REDIRECTS} redirects, got more`);
}

function destinationOf(location: string, from: URL, mayLeaveTls: boolean): URL {
  // The server is to get its own bytes back, whatever their encoding.
  const ascii = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  if (!URL.canParse(ascii, from.href)) throw new Error('a redirect must lead to a valid URL');
  const url = new URL(ascii, from);
  if (url.origin === from.origin && url.username + url.password === '') {
    [url.username, url.password] = [from.username, from.password];
  }
  const allowed = from.protocol === 'http:' || mayLeaveTls ? ['http', 'https'] : ['https'];
  const scheme = url.protocol.slice(0, -1);
  if (allowed.includes(scheme)) return url;
  throw new Error(
    `a redirect from ${nameOf(from)} must lead to ${allowed.join(' or ')}, got ${JSON.stringify(scheme)}`,
  );
}
