import { once } from 'node:events';
import type { Socket } from 'node:net';
import type { SecureContext } from 'node:tls';
import { openConnection, trustStore } from '@shellac/core';
import { trustOnly } from '@shellac/core/internal';
import { type Family, parseAddress } from '../address/address.ts';
import { type Call, reasonOf, restated, tlsFaultOf } from '../call.ts';
import { exchange } from './message.ts';
import { type HttpProxy, type Peer, proxyFor } from './proxy.ts';

/** A connection on which to make one request. */
export interface Transport {
  socket: Socket;
  /** The proxy that will read the request, and so must be told the whole URL. A tunnel reads nothing. */
  relay?: HttpProxy;
}

/** How to connect. */
export interface TransportOptions {
  /** The version of IP for a direct connection. */
  family?: Family | undefined;
  /** Whom to trust for the server, in place of the usual ones. A proxy is not affected. */
  authorities?: SecureContext | undefined;
}

export const USER_AGENT = 'shellac';

/** Reads the option `ca`. Node would trust nobody if it were the name of a file, and blame the server. */
export function authoritiesIn(action: string, ca: string | Uint8Array | undefined): SecureContext | undefined {
  if (ca === undefined) return undefined;
  const context = trustOnly(ca);
  if (context) return context;
  throw new RangeError(`Cannot ${action}: ca must be certificates in PEM, and not the name of a file`);
}

/** Connects to the server of a URL, or to its proxy. The call's end closes the socket. */
export async function openTransport(url: URL, call: Call, options: TransportOptions): Promise<Transport> {
  const isSecure = url.protocol === 'https:';
  const server = {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || (isSecure ? 443 : 80)),
    isSecure,
  };
  const proxy = proxyFor(server);
  if (!proxy) return { socket: await reach(server, call, options) };

  const blameProxy = (cause: Error): never => {
    throw restated(`the proxy in ${proxy.variable} failed: ${cause.message}`, cause);
  };
  const socket = await reach(proxy, call).catch(blameProxy);
  if (!isSecure) return { socket, relay: proxy };
  await tunnel(socket, `${url.hostname}:${server.port}`, proxy).catch(blameProxy);
  return { socket: await secure(socket, server, call, options.authorities) };
}

async function reach(peer: Peer, call: Call, { family, authorities }: TransportOptions = {}): Promise<Socket> {
  const socket = await openConnection(peer.host, peer.port, { family, signal: call.signal });
  return peer.isSecure ? secure(socket, peer, call, authorities) : socket;
}

async function tunnel(socket: Socket, authority: string, { authorization }: HttpProxy): Promise<void> {
  const headers = { Host: authority, 'Proxy-Authorization': authorization, 'User-Agent': USER_AGENT };
  const { status } = await exchange(socket, `CONNECT ${authority}`, headers);
  if (status < 200 || status > 299) throw new Error(`the status for CONNECT must be 2xx, got ${status}`);
  // Under Bun and Deno, TLS within TLS gets no data while the reader of that reply is listening.
  socket.removeAllListeners('readable');
}

async function secure(socket: Socket, { host }: Peer, call: Call, authorities?: SecureContext): Promise<Socket> {
  const { context, emptyVariables } = authorities ? { context: authorities, emptyVariables: [] } : trustStore();
  const secured = process.getBuiltinModule('node:tls').connect({
    socket,
    host,
    // The protocol allows neither an address nor a final dot here.
    ...(!parseAddress(host) && { servername: host.replace(/\.$/, '') }),
    secureContext: context,
    // Said outright, so that no variable can turn it off.
    rejectUnauthorized: true,
  });
  // Whoever reads it next learns of a later error.
  secured.on('error', () => {});
  try {
    await call.race(once(secured, 'secureConnect'));
    return secured;
  } catch (error) {
    const cause = error as NodeJS.ErrnoException;
    const reason = reasonOf(cause);
    // Node's own client has this one code for whatever OpenSSL refuses here.
    if (tlsFaultOf(cause)) throw Object.assign(new Error(reason, { cause }), { code: 'EPROTO' });
    // Deno tells that the certificate was at fault only by the code.
    const hint = (secured.authorizationError || /CERT/.test(cause.code ?? '')) && emptyVariables.length > 0;
    throw restated(
      hint ? `${reason}; no certificate could be read from ${emptyVariables.join(' or ')}` : reason,
      cause,
    );
  }
}
