import { createHash, createPublicKey, type KeyObject } from 'node:crypto';
import { Failure } from '../../command/failure.ts';

/** What `openssl rsa -noout -modulus | sha256sum` gives, for a public RSA key, which may be PEM. */
export function modulusDigest(file: string, publicKey: string | KeyObject): string {
  const key = typeof publicKey === 'string' ? createPublicKey(publicKey) : publicKey;
  if (key.asymmetricKeyType !== 'rsa') {
    throw new Failure(`${file}: only an RSA key has a modulus, got ${key.asymmetricKeyType}`);
  }
  const modulus = Buffer.from(key.export({ format: 'jwk' }).n ?? '', 'base64url').toString('hex');
  return createHash('sha256')
    .update(`Modulus=${modulus.replace(/^0+/, '').toUpperCase()}\n`)
    .digest('hex');
}

export function asSha256sum(digest: string): string {
  return `${digest}  -`;
}
