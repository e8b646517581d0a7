import type { Call } from '../call.ts';
import { type Fields, fieldsWhere, isPublic, withDefaults } from './headers.ts';
import { exchange, type Message } from './message.ts';
import { basicAuthorization, nameOf } from './target.ts';
import { openTransport, type TransportOptions, USER_AGENT } from './transport.ts';

/** A response whose body has not been read, and the URL that gave it. */
export interface Reply extends Message {
  url: URL;
  discard(): void;
}

/** What to send to a URL: by default, a plain GET. */
export interface Request extends TransportOptions {
  method?: string;
  /** An `Authorization` takes the place of any user and password in the URL. */
  fields?: Fields;
  body?: Uint8Array | undefined;
}

interface FollowOptions extends Request {
  mayLeaveTls?: boolean;
  onRedirect?: () => void;
}

const MAX_REDIRECTS = 20;

/** Makes one request. Unlike `fetch`, this goes through proxies, trusts what the system does, and reaches any port. */
export async function send(url: URL, call: Call, request: Request = {}): Promise<Reply> {
  const { method = 'GET', fields = new Map(), body } = request;
  const { socket, relay } = await openTransport(url, call, request);
  const headers = withDefaults(fields, {
    Host: url.host,
    Authorization: basicAuthorization(url.username, url.password),
    'Proxy-Authorization': relay?.authorization,
    'User-Agent': USER_AGENT,
    Accept: '*/*',
    'Accept-Encoding': 'identity',
    // Some servers refuse these methods without a length.
    'Content-Length': body?.length.toString() ?? (/^(POST|PUT|PATCH)$/.test(method) ? '0' : undefined),
    Connection: 'close',
  });
  const message = await exchange(
    socket,
    `${method} ${relay ? url.origin : ''}${url.pathname}${url.search}`,
    headers,
    body,
  );
  return { ...message, url, discard: () => socket.destroy() };
}

/** Makes a request and follows its redirects. Credentials go along until one leads to another origin. */
export async function follow(start: URL, call: Call, options: FollowOptions): Promise<Reply> {
  const { mayLeaveTls = false, onRedirect } = options;
  for (let url = start, request: Request = options, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const reply = await send(url, call, request);
    const location = reply.headers.get('location')?.find(Boolean);
    if (location === undefined || reply.status < 300 || reply.status > 399 || reply.status === 304) return reply;
    reply.discard();
    onRedirect?.();
    url = destinationOf(location, url, mayLeaveTls);
    request = redirected(request, reply, url);
  }
  throw new Error(`there must be at most ${MAX_REDIRECTS} redirects, got more`);
}

/** The request that a redirect asks for, by the rules of `fetch`. */
function redirected(request: Request, { status, url: from }: Reply, to: URL): Request {
  const { method = 'GET', fields = new Map() } = request;
  const becomesGet = status === 303 ? method !== 'HEAD' : method === 'POST' && status !== 307 && status !== 308;
  const isKept = (key: string) =>
    (to.origin === from.origin || isPublic(key)) && !(becomesGet && key.startsWith('content-'));
  return { ...request, fields: fieldsWhere(fields, isKept), ...(becomesGet && { method: 'GET', body: undefined }) };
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
