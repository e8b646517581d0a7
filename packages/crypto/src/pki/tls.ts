import { parseEndpoint, trustStore } from '@shellac/core';
import { checkTimeout } from '../checks.ts';
import type { Data } from '../data.ts';
import { toPem } from './bundle.ts';
import { presentedBy } from './handshake.ts';

/** Options of {@link fetchCert}. */
export interface FetchCertOptions {
  /** The default is any port that comes with the host, or else 443. */
  port?: number | undefined;
  /** The name to ask the server for, and to judge its certificate by. The default is the host. */
  servername?: string | undefined;
  /** The only root certificates to trust. The default is the system's and Node's, as `trustStore` of core has them. */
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
 * The server may be one that demands a client's certificate. It may also speak only obsolete TLS, such as version 1.0;
 * then it is not `trusted`, and the `reason` is why a current handshake failed.
 *
 * @param host - `HOST`, `HOST:PORT` or `[IPV6]:PORT`.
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
  const { host: address, port = 443 } = parseEndpoint(host, { port: options.port, action: 'fetch a certificate' });
  const { servername = address, ca, timeoutMs = 10_000, signal } = options;
  checkTimeout('fetch a certificate', timeoutMs);
  signal?.throwIfAborted();

  const action = `fetch the certificate of ${address.includes(':') ? `[${address}]` : address}:${port}`;
  const tls = ca === undefined ? { secureContext: trustStore().context } : { ca: toPem(ca) };
  const controller = new AbortController();
  const stop = () => controller.abort();
  const timer = setTimeout(stop, timeoutMs);
  signal?.addEventListener('abort', stop);
  try {
    const { certs, fault } = await presentedBy({ host: address, port, servername, tls, signal: controller.signal });
    const [cert, ...chain] = certs;
    if (cert === undefined) throw new Error('the server sent none');
    return { cert, chain, trusted: fault === undefined, ...(fault !== undefined && { reason: fault }) };
  } catch (error) {
    signal?.throwIfAborted();
    if (!controller.signal.aborted) throw failureOf(action, error as Error);
    throw new DOMException(`Cannot ${action}: no handshake within ${timeoutMs} ms`, 'TimeoutError');
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

function failureOf(action: string, cause: NodeJS.ErrnoException & { reason?: string }): Error {
  // The TLS library's message is a line of its error stack, and only the code is alike in every runtime.
  const words =
    /^ERR_SSL_(.+)/
      .exec(cause.code ?? '')?.[1]
      ?.replaceAll('_', ' ')
      .toLowerCase() ?? cause.reason;
  const reason = words ? `the TLS handshake failed (${words})` : cause.message;
  return Object.assign(new Error(`Cannot ${action}: ${reason}`, { cause }), { code: cause.code });
}
