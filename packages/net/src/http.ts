import type { IncomingMessage } from 'node:http';
import type { Family } from './address.ts';
import type { Call } from './call.ts';

/** A response whose body has not been read. */
export interface Reply {
  url: URL;
  status: number;
  location: string | undefined;
  /** Throws unless all of it arrives. */
  body: AsyncIterable<Uint8Array>;
  discard(): void;
}

interface RequestOptions {
  family?: Family;
  headers?: Readonly<Record<string, string>>;
}

interface FollowOptions {
  mayLeaveTls: boolean;
  onRedirect?: () => void;
}

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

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

/** Makes one GET. Unlike `fetch`, this can choose the family, reaches any port, and leaves the body as it was sent. */
export async function get(url: URL, call: Call, { family, headers }: RequestOptions = {}): Promise<Reply> {
  const client =
    url.protocol === 'https:' ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http');
  const request = client.get(url, {
    agent: false,
    family,
    headers: { 'user-agent': 'shellac', accept: '*/*', ...headers },
    // Said outright, so that no variable can turn it off.
    rejectUnauthorized: true,
    signal: call.signal,
  });
  const response = await call.race(
    new Promise<IncomingMessage>((resolve, reject) => request.on('response', resolve).on('error', reject)),
  );
  // Node takes a reset for the proper end of a body that has no stated length.
  request.on('error', (error) => response.complete || response.destroy(error));
  return {
    url,
    status: response.statusCode ?? 0,
    location: response.headers.location,
    body: bodyOf(response, call),
    discard: () => request.destroy(),
  };
}

/** Makes a GET and follows its redirects. It takes no headers, so none can be sent on to another origin. */
export async function follow(url: URL, call: Call, { mayLeaveTls, onRedirect }: FollowOptions): Promise<Reply> {
  let reply = await get(url, call);
  for (let hops = 1; reply.location !== undefined && REDIRECTS.includes(reply.status); hops++) {
    reply.discard();
    onRedirect?.();
    if (hops > MAX_REDIRECTS) throw new Error(`there must be at most ${MAX_REDIRECTS} redirects, got more`);
    if (!URL.canParse(reply.location, reply.url.href)) throw new Error('a redirect must lead to a valid URL');
    const next = new URL(reply.location, reply.url);
    const allowed = reply.url.protocol === 'http:' || mayLeaveTls ? ['http', 'https'] : ['https'];
    const scheme = next.protocol.slice(0, -1);
    if (!allowed.includes(scheme)) {
      throw new Error(
        `a redirect from ${nameOf(reply.url)} must lead to ${allowed.join(' or ')}, got ${JSON.stringify(scheme)}`,
      );
    }
    reply = await get(next, call);
  }
  return reply;
}

export function checkSuccess({ status }: Reply): void {
  if (status < 200 || status > 299) throw new Error(`the status must be 2xx, got ${status}`);
}

async function* bodyOf(response: IncomingMessage, { signal }: Call): AsyncGenerator<Uint8Array, void> {
  try {
    yield* response;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`the transfer broke off (${code})`, { cause }), { code });
  }
  // An abort throws away what was yet to be read, and the stream then ends as if all were well.
  signal.throwIfAborted();
}
