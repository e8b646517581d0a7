import { createHash, createPublicKey } from 'node:crypto';
import { Failure } from '../../command/failure.ts';

/** What `openssl rsa -noout -modulus | sha256sum` gives, for the RSA key of a public key or a certificate in PEM. */
export function modulusDigest(file: string, pem: string): string {
  const key = createPublicKey(pem);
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
