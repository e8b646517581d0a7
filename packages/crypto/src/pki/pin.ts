import { createHash, createPublicKey, type KeyObject } from 'node:crypto';
import type { Data } from '../data.ts';
import type { KeyOptions } from '../password.ts';
import { readPrivateKey, readPublicKey } from './key.ts';
import { readEncoded } from './pem.ts';

const ACTION = 'make a pin';

/**
 * Gives the pin of a private key, a public key or a certificate, as `curl --pinnedpubkey sha256//PIN` takes it: the
 * SHA-256 of the public key, in base64. Of several in one file, the first counts.
 *
 * @throws Error with the `code` `ERR_BAD_PASSWORD` if the password is wrong, and SyntaxError if there is no key.
 *
 * @shell ssl_key_to_hpkp_pin, ssl_website_to_hpkp_pin
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * publicKeyPin(cert) === publicKeyPin(privateKey); // => true
 * ```
 */
export function publicKeyPin(keyOrCert: Data, { password }: KeyOptions = {}): string {
  const der = publicKeyIn(keyOrCert, password).export({ type: 'spki', format: 'der' });
  return createHash('sha256').update(der).digest('base64');
}

function publicKeyIn(data: Data, password: string | undefined): KeyObject {
  const ofPrivateKey = () => createPublicKey(readPrivateKey(data, password));
  const encoded = readEncoded(ACTION, data, /(KEY|CERTIFICATE)$/);
  if (Array.isArray(encoded)) {
    const [first] = encoded;
    if (!first) throw new SyntaxError(`Cannot ${ACTION}: the input has no key or certificate, in PEM or in DER`);
    return first.label.endsWith('PRIVATE KEY') ? ofPrivateKey() : readPublicKey(data);
  }
  // DER does not say what it holds.
  for (const read of [
    () => readPublicKey(data),
    () => createPublicKey({ key: encoded, format: 'der', type: 'spki' }),
  ]) {
    try {
      return read();
    } catch {
      // The next may do.
    }
  }
  return ofPrivateKey();
}
