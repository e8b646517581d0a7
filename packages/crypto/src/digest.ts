import { createHash, createSign, createVerify, type KeyObject } from 'node:crypto';
import { createReadStream, type PathLike } from 'node:fs';
import { withAlgorithm } from './checks.ts';
import type { Data } from './data.ts';
import type { KeyOptions } from './password.ts';
import { readPrivateKey, readPublicKey } from './pki/key.ts';

/** Options of {@link dgst} and {@link dgstVerify}. */
export interface DigestOptions {
  /** A name that `createHash` accepts. The default is `sha256`. */
  algorithm?: string | undefined;
  /** Stops the reading, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Options of {@link dgstSign}. */
export interface SignOptions extends DigestOptions, KeyOptions {}

/**
 * Gives the digest of a file of any size, in lower-case hex.
 *
 * @throws RangeError if the algorithm is unknown.
 *
 * @shell ssl_dgst
 * @example
 * ```ts
 * await dgst('/dev/null', { algorithm: 'sha1' }); // => 'da39a3ee5e6b4b0d3255bfef95601890afd80709'
 * ```
 */
export async function dgst(path: PathLike, options: DigestOptions = {}): Promise<string> {
  return (await digestOf(path, createHash, options)).digest('hex');
}

/**
 * Signs a file of any size, as `openssl dgst -sign` does: PKCS#1 v1.5 for an RSA key, and DER for an EC key.
 *
 * @throws RangeError if the key is of another type, or the algorithm is unknown.
 *
 * @shell ssl_dgst_sign
 * @example
 * ```ts no-run
 * import { readFileSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('release.tar.sig', await dgstSign('release.tar', readFileSync('signing.key')));
 * ```
 */
export async function dgstSign(path: PathLike, privateKey: Data, options: SignOptions = {}): Promise<Uint8Array> {
  const key = checked('sign a file', readPrivateKey(privateKey, options.password));
  return (await digestOf(path, createSign, options)).sign(key);
}

/**
 * Tells whether a signature of {@link dgstSign} or `openssl dgst -sign` is that of a file.
 *
 * @param publicKey - A public key in PEM, or a certificate, which is not itself verified.
 * @throws If the key or the file cannot be read, since that says nothing about the signature.
 *
 * @shell ssl_dgst_verify
 * @example
 * ```ts
 * const key = await genKeyEc();
 * const signature = await dgstSign('/etc/passwd', key);
 * await dgstVerify('/etc/passwd', signature, viewKey(key).publicKey); // => true
 * await dgstVerify('/etc/group', signature, viewKey(key).publicKey); // => false
 * ```
 */
export async function dgstVerify(
  path: PathLike,
  signature: Uint8Array,
  publicKey: Data,
  options: DigestOptions = {},
): Promise<boolean> {
  const key = checked('verify a file', readPublicKey(publicKey));
  return (await digestOf(path, createVerify, options)).verify(key, signature);
}

function checked(action: string, key: KeyObject): KeyObject {
  const type = key.asymmetricKeyType;
  if (type === 'rsa' || type === 'ec') return key;
  throw new RangeError(`Cannot ${action}: the key must be RSA or EC, got ${type}`);
}

async function digestOf<Digest extends { update(chunk: Buffer): unknown }>(
  path: PathLike,
  create: (algorithm: string) => Digest,
  { algorithm = 'sha256', signal }: DigestOptions,
): Promise<Digest> {
  const digest = withAlgorithm(algorithm, create);
  try {
    for await (const chunk of createReadStream(path, { signal, highWaterMark: 1024 * 1024 })) digest.update(chunk);
  } catch (error) {
    signal?.throwIfAborted();
    // Node names the file only if opening it failed.
    throw Object.assign(error as Error, { path: String(path) });
  }
  return digest;
}
