import { X509Certificate } from 'node:crypto';
import type { Data } from './data.ts';
import { pemOf, readItems } from './pem.ts';

const ACTION = 'read a certificate';

/**
 * Gives every certificate of PEM or DER as PEM: lines of 64 characters that end in LF, and nothing but certificates.
 *
 * @throws SyntaxError if there is none, or one is damaged.
 *
 * @shell ssl_der_to_pem, ssl_crt_to_pem, ssl_pem_to_crt
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * toPem(privateKey + cert) === cert; // => true
 * ```
 */
export function toPem(cert: Data): string {
  return readCerts(cert).map(pemOfCert).join('');
}

/**
 * Gives the first certificate of PEM or DER as DER.
 *
 * @throws SyntaxError if there is none, or one is damaged.
 *
 * @shell ssl_pem_to_der
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * toPem(toDer(cert)) === cert; // => true
 * ```
 */
export function toDer(cert: Data): Uint8Array {
  return readCert(cert).raw;
}

/**
 * Makes one PEM bundle of all the certificates of each input, in order.
 *
 * @throws SyntaxError if an input has no certificate, or a damaged one.
 *
 * @shell ssl_cert_join
 * @example
 * ```ts no-run
 * import { readFileSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('fullchain.pem', certJoin([readFileSync('site.cer'), readFileSync('issuers.pem')]));
 * ```
 */
export function certJoin(certs: readonly Data[]): string {
  return certs.map(toPem).join('');
}

/**
 * Gives each certificate of a bundle as PEM. Keys and other text are left out, so the result may be empty.
 *
 * @throws SyntaxError if a certificate is damaged.
 *
 * @shell ssl_cert_split
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * certSplit(cert + privateKey + cert); // => [cert, cert]
 * ```
 */
export function certSplit(bundle: Data): string[] {
  return certsIn(bundle).map(pemOfCert);
}

export function readCert(data: Data): X509Certificate {
  return readCerts(data)[0] as X509Certificate;
}

export function pemOfCert({ raw }: { raw: Buffer }): string {
  return pemOf('CERTIFICATE', raw);
}

function readCerts(data: Data): X509Certificate[] {
  const certs = certsIn(data);
  if (certs.length === 0) throw new SyntaxError(`Cannot ${ACTION}: the input has none, in PEM or in DER`);
  return certs;
}

function certsIn(data: Data): X509Certificate[] {
  return readItems(ACTION, data, /^(X509 |TRUSTED )?CERTIFICATE$/).map((der, at) => {
    const cert = parse(der, at + 1);
    if (cert.raw.length === der.length) return cert;
    // They may say that it is not to be trusted, so they cannot just be dropped.
    throw new SyntaxError(`Cannot ${ACTION}: number ${at + 1} has trust settings; remove them with openssl x509`);
  });
}

function parse(der: Buffer, number: number): X509Certificate {
  try {
    // Given DER, Node would first look in it for PEM, which an extension can hold.
    return new X509Certificate(pemOfCert({ raw: der }));
  } catch (cause) {
    throw new SyntaxError(`Cannot ${ACTION}: number ${number} is damaged, or is something else`, { cause });
  }
}
