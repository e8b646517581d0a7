import { once } from 'node:events';
import type { DetailedPeerCertificate, TLSSocket } from 'node:tls';
import { checkInteger } from './bounds.ts';
import { pemOfCert, toPem } from './bundle.ts';
import type { Data } from './data.ts';
import { checkHost, checkTimeout } from './host.ts';

/** Options of {@link fetchCert}. */
export interface FetchCertOptions {
  /** The default is 443. */
  port?: number | undefined;
  /** The name to ask the server for, and to judge its certificate by. The default is the host. */
  servername?: string | undefined;
  /** The only root certificates to trust. The default is Node's own. */
  ca?: Data | undefined;
  /** How long it may take in all before it fails with an error named `TimeoutError`. The default is 10 seconds. */
  timeoutMs?: number | undefined;
  /** Drops the connection, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** What a server presented. */
export interface FetchedCert {
  /** Its own certificate, as PEM. */
  cert: string;
  /** The issuer of that, the issuer's issuer and so on, as PEM: those that it sent, and then a trusted root. */
  chain: string[];
  /** Whether a client would accept it: it is in date, is for the name, and leads to a trusted root. */
  trusted: boolean;
  /** If it is not trusted, Node's code for why, such as `CERT_HAS_EXPIRED` or `ERR_TLS_CERT_ALTNAME_INVALID`. */
  reason?: string;
}

/**
 * Connects to a TLS server and gives its certificate, even one that has expired or is not trusted. No data is sent.
 *
 * @throws Error, with Node's `code`, if there is no connection or no handshake.
 *
 * @shell ssl_fetch_cert
 * @example
 * ```ts no-run
 * const { cert, trusted, reason } = await fetchCert('example.com');
 * if (!trusted) console.error(`example.com: ${reason}`);
 * else if (certDaysLeft(cert) < 14) console.error(`renew with ${formatName(viewCert(cert).issuer)}`);
 * ```
 */
export async function fetchCert(host: string, options: FetchCertOptions = {}): Promise<FetchedCert> {
  const address = host.replace(/^\[(.*)\]$/, '$1');
  const { port = 443, servername = address, ca, timeoutMs = 10_000, signal } = options;
  checkHost('fetch a certificate', address);
  checkInteger('fetch a certificate', 'the port', port, 1, 65_535);
  checkTimeout('fetch a certificate', timeoutMs);
  signal?.throwIfAborted();

  const { isIP } = process.getBuiltinModule('node:net');
  const { checkServerIdentity, connect } = process.getBuiltinModule('node:tls');
  const action = `fetch the certificate of ${isIP(address) === 6 ? `[${address}]` : address}:${port}`;
  const socket = connect({
    host: address,
    port,
    rejectUnauthorized: false,
    checkServerIdentity: (_, cert) => checkServerIdentity(servername || address, cert),
    // The protocol allows neither an address nor a final dot here.
    ...(!isIP(servername) && { servername: servername.replace(/\.$/, '') }),
    ...(ca !== undefined && { ca: toPem(ca) }),
  });
  const late = new DOMException(`Cannot ${action}: no handshake within ${timeoutMs} ms`, 'TimeoutError');
  const timer = setTimeout(() => socket.destroy(late), timeoutMs);
  try {
    await once(socket, 'secureConnect', { signal });
    return presentedBy(socket);
  } catch (error) {
    signal?.throwIfAborted();
    throw error === late ? late : failureOf(action, error as Error);
  } finally {
    clearTimeout(timer);
    socket.destroy();
  }
}

function presentedBy(socket: TLSSocket): FetchedCert {
  const seen = new Set<DetailedPeerCertificate>();
  // A root is its own issuer.
  for (let each = socket.getPeerCertificate(true); each?.raw && !seen.has(each); each = each.issuerCertificate) {
    seen.add(each);
  }
  const [cert, ...chain] = Array.from(seen, pemOfCert);
  if (cert === undefined) throw new Error('the server sent none');
  return {
    cert,
    chain,
    trusted: socket.authorized,
    ...(!socket.authorized && { reason: String(socket.authorizationError) }),
  };
}

function failureOf(action: string, cause: NodeJS.ErrnoException & { reason?: string }): Error {
  // OpenSSL's message is a line of its error stack, and that for a host with several addresses is empty.
  const reason = cause.reason ? `the TLS handshake failed (${cause.reason})` : cause.message || cause.code;
  return Object.assign(new Error(`Cannot ${action}: ${reason}`, { cause }), { code: cause.code });
}
