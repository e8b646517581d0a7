import { X509Certificate } from 'node:crypto';
import type { Data } from '../data.ts';
import { elementAt, elementsIn, SEQUENCE } from './der.ts';
import { pemOf, readItems } from './pem.ts';

/** A certificate as a file holds it. */
interface Entry {
  cert: X509Certificate;
  /** OpenSSL's settings for what it is trusted or rejected for, which follow it in a `TRUSTED CERTIFICATE` block. */
  trust: Buffer;
}

const ACTION = 'read a certificate';

/**
 * Gives every certificate of PEM or DER as PEM: lines of 64 characters that end in LF, and nothing but certificates.
 * One that has OpenSSL's trust settings keeps them, as a `TRUSTED CERTIFICATE` block.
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
  return readEntries(cert).map(pemOfEntry).join('');
}

/**
 * Gives the first certificate of PEM or DER as DER.
 *
 * @throws SyntaxError if there is none, one is damaged, or the first has trust settings, which would be lost.
 *
 * @shell ssl_pem_to_der
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * toPem(toDer(cert)) === cert; // => true
 * ```
 */
export function toDer(cert: Data): Uint8Array {
  return withoutLoss(readEntries(cert)[0] as Entry).raw;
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
  return entriesIn(bundle).map(pemOfEntry);
}

export function readCert(data: Data): X509Certificate {
  return (readEntries(data)[0] as Entry).cert;
}

/** As {@link certJoin}, for a format that has no place for trust settings. */
export function plainBundle(certs: readonly Data[]): string {
  return certs.flatMap(readEntries).map(withoutLoss).map(pemOfCert).join('');
}

function pemOfCert({ raw }: { raw: Buffer }): string {
  return pemOf('CERTIFICATE', raw);
}

function pemOfEntry({ cert, trust }: Entry): string {
  return trust.length > 0 ? pemOf('TRUSTED CERTIFICATE', Buffer.concat([cert.raw, trust])) : pemOfCert(cert);
}

/** The settings may say that it is not to be trusted, so they cannot just be dropped. */
function withoutLoss({ cert, trust }: Entry): X509Certificate {
  if (trust.length === 0) return cert;
  const fix = 'remove them with openssl x509';
  throw new SyntaxError(`Cannot convert a certificate: it has trust settings, which would be lost; ${fix}`);
}

function readEntries(data: Data): Entry[] {
  const entries = entriesIn(data);
  if (entries.length === 0) throw new SyntaxError(`Cannot ${ACTION}: the input has none, in PEM or in DER`);
  return entries;
}

function entriesIn(data: Data): Entry[] {
  return readItems(ACTION, data, /^(X509 |TRUSTED )?CERTIFICATE$/).map((der, at) => parse(der, at + 1));
}

function parse(der: Buffer, number: number): Entry {
  try {
    // Given DER, Node would first look in it for PEM, which an extension can hold.
    const both = new X509Certificate(pemOf('TRUSTED CERTIFICATE', der));
    const { whole } = elementAt(der, 0);
    const trust = der.subarray(whole.length);
    // Deno's `raw` is all that it was given.
    const cert = trust.length === 0 ? both : new X509Certificate(pemOf('CERTIFICATE', whole));
    if (elementsIn(trust).every(({ tag }, at) => tag === SEQUENCE && at === 0)) return { cert, trust };
    throw new SyntaxError('other data follows it');
  } catch (cause) {
    throw new SyntaxError(`Cannot ${ACTION}: number ${number} is damaged, or is something else`, { cause });
  }
}
