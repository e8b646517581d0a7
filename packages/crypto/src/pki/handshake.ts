import { constants } from 'node:crypto';
import { once } from 'node:events';
import type { ConnectionOptions, DetailedPeerCertificate, TLSSocket } from 'node:tls';
import { openConnection } from '@shellac/core';
import { toPem } from './bundle.ts';

/** Whom to greet, and how. */
export interface Greeting {
  host: string;
  port: number;
  /** The name to ask for, and to judge the certificate by. */
  servername: string;
  tls: ConnectionOptions;
  signal: AbortSignal;
}

/** What a server showed of itself. */
export interface Presented {
  /** Its certificate and then each issuer, as PEM. */
  certs: string[];
  /** Node's code for why they are not to be trusted. */
  fault: string | undefined;
}

/** What can be reached of OpenSSL's verdict before a handshake has ended. Node does not document it. */
interface Verifying {
  ssl?: { verifyError?(): NodeJS.ErrnoException | null };
}

/**
 * Learns a server's certificates, even if it will not finish a handshake with a client that has none, or speaks only
 * what is no longer safe. Nothing secret is sent, so neither matters.
 */
export async function presentedBy(greeting: Greeting): Promise<Presented> {
  const { host, port, signal } = greeting;
  const connect = () => openConnection(host, port, { signal });
  const socket = await connect();
  try {
    return await shakeHands(greeting, { ...greeting.tls, socket });
  } catch (error) {
    // Not offered at first, since with them OpenSSL also passes a chain that is too weak.
    const obsolete = {
      minVersion: 'TLSv1',
      // Bun's BoringSSL has no levels.
      ciphers: process.versions.bun ? 'ALL' : 'ALL:!aNULL:@SECLEVEL=0',
      secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
    } as const;
    const { certs } = await connect()
      .then((again) => shakeHands(greeting, { ...obsolete, socket: again }))
      .catch(() => Promise.reject(error));
    return { certs, fault: (error as NodeJS.ErrnoException).code ?? 'ERR_TLS_HANDSHAKE' };
  }
}

async function shakeHands({ host, servername, signal }: Greeting, options: ConnectionOptions): Promise<Presented> {
  const { checkServerIdentity, connect } = process.getBuiltinModule('node:tls');
  const mismatchOf = (cert: DetailedPeerCertificate): NodeJS.ErrnoException | undefined =>
    checkServerIdentity(servername || host, cert);
  const socket = connect({
    ...options,
    rejectUnauthorized: false,
    checkServerIdentity: (_, cert) => mismatchOf(cert as DetailedPeerCertificate),
    // The protocol allows neither an address nor a final dot here.
    ...(!process.getBuiltinModule('node:net').isIP(servername) && { servername: servername.replace(/\.$/, '') }),
  });
  // An abort is reported after the wait has ended.
  socket.on('error', () => {});
  // Up to TLS 1.2, a server that wants a client's certificate hangs up after the keys are made, and Node then forgets
  // what it had been sent.
  let soFar: { certs: string[]; verdict: NodeJS.ErrnoException | null | undefined } | undefined;
  socket.on('keylog', () => {
    const cert = socket.getPeerCertificate(true);
    if (!cert?.raw) return;
    // Bun has not verified anything yet, and so finds no fault.
    const verdict = process.versions.bun ? undefined : (socket as Verifying).ssl?.verifyError?.();
    soFar = { certs: certsOf(socket), verdict: verdict === null ? (mismatchOf(cert) ?? null) : verdict };
  });
  try {
    await once(socket, 'secureConnect', { signal });
    return { certs: certsOf(socket), fault: socket.authorized ? undefined : String(socket.authorizationError) };
  } catch (error) {
    if (!soFar || signal.aborted) throw error;
    const { certs, verdict = error as NodeJS.ErrnoException } = soFar;
    return { certs, fault: verdict ? String(verdict.code) : undefined };
  } finally {
    socket.destroy();
  }
}

function certsOf(socket: TLSSocket): string[] {
  const seen = new Set<DetailedPeerCertificate>();
  // A root is its own issuer.
  for (let each = socket.getPeerCertificate(true); each?.raw && !seen.has(each); each = each.issuerCertificate) {
    seen.add(each);
  }
  // Under Deno `raw` is PEM.
  return Array.from(seen, ({ raw }) => toPem(raw));
}
