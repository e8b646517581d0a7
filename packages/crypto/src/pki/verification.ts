import { createPublicKey } from 'node:crypto';
import type { Data } from '../data.ts';
import { failureOf, runOpenssl } from '../openssl.ts';
import type { KeyOptions } from '../password.ts';
import type { ToolOptions } from '../tool.ts';
import { readCert, toPem } from './bundle.ts';
import { readPrivateKey } from './key.ts';
import { viewCsr } from './request.ts';

/** Options of {@link modulusMatch}. */
export interface MatchOptions extends ToolOptions, KeyOptions {
  /** A signing request that must hold the key too. Only this needs `openssl`. */
  csr?: Data | undefined;
}

/** Options of {@link verifyChain}. */
export interface ChainOptions extends ToolOptions {
  /** The only root certificates to trust. The default is the system's trust store. */
  ca?: Data | undefined;
}

/** Whether a chain holds, and if not, OpenSSL's reason, such as `certificate has expired`. */
export type ChainVerdict = { valid: true } | { valid: false; reason: string };

/**
 * Tells whether a certificate is for a private key. Despite the name, keys of any type are compared.
 *
 * @throws If an input cannot be read, which is never a match.
 *
 * @shell ssl_modulus_match, ssl_validate_cert
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * await modulusMatch(cert, privateKey); // => true
 * await modulusMatch(cert, await genKeyEc()); // => false
 * ```
 */
export async function modulusMatch(cert: Data, privateKey: Data, options: MatchOptions = {}): Promise<boolean> {
  const { publicKey } = readCert(cert);
  const others = [createPublicKey(readPrivateKey(privateKey, options.password))];
  if (options.csr !== undefined) others.push(createPublicKey((await viewCsr(options.csr, options)).publicKey));
  // Comparing keys of two types leaves an error in OpenSSL's queue, which Node 20 blames on a later call.
  return others.every((key) => key.asymmetricKeyType === publicKey.asymmetricKeyType && key.equals(publicKey));
}

/**
 * Checks that the first certificate leads to a trusted root, through any others that follow it, as `openssl verify`
 * does. Signatures, dates, CA constraints and trust settings count; host names and revocation do not. It needs
 * `openssl`.
 *
 * @throws SyntaxError if `cert` or `ca` has no readable certificate.
 *
 * @shell ssl_verify_chain
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * await verifyChain(cert, { ca: cert }); // => { valid: true }
 * await verifyChain(cert); // e.g. { valid: false, reason: 'self-signed certificate' }
 * ```
 */
export async function verifyChain(cert: Data, { ca, ...options }: ChainOptions = {}): Promise<ChainVerdict> {
  const input = toPem(cert);
  // Unlike -CAfile, -trusted turns the system's store off.
  const files = { '-untrusted': input, ...(ca !== undefined && { '-trusted': toPem(ca) }) };
  const result = await runOpenssl({ args: ['verify'], input, files }, options);
  if (result.status === 0) return { valid: true };
  const reason = /^error \d+ at \d+ depth lookup: ?(.+)/m.exec(`${result.stderr}\n${result.stdout}`)?.[1];
  if (reason === undefined) throw failureOf('verify a chain', result);
  return { valid: false, reason };
}
