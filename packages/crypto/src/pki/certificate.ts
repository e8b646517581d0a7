import { createHash, type X509Certificate } from 'node:crypto';
import { withAlgorithm } from '../checks.ts';
import type { Data } from '../data.ts';
import { decodeName } from './attributes.ts';
import { readCert } from './bundle.ts';
import { dateOf, type Element, elementAt, elementsIn, extensionValues, INTEGER, oidOf, SEQUENCE } from './der.ts';
import { type AltNames, altNamesIn, type Name, parseName } from './name.ts';

/** When a certificate is valid. */
export interface CertDates {
  /** The first moment. */
  notBefore: Date;
  /** The moment at which it expires. */
  notAfter: Date;
}

/** What a certificate says. */
export interface CertInfo extends CertDates, AltNames {
  /** Whom it is for. */
  subject: Name;
  /** Who signed it. */
  issuer: Name;
  /** The subject's CN, if it has one; of several, the last, which is the most specific. */
  commonName?: string;
  /** The serial number in upper-case hex, with an even number of digits. */
  serial: string;
  /** OpenSSL's name for it, such as `sha256WithRSAEncryption`, or else its dotted OID. */
  signatureAlgorithm: string;
  /** Whether it may sign other certificates: it says `CA:TRUE`, and has no key usage that forbids it. */
  isCa: boolean;
}

/** Options of {@link certFingerprint}. */
export interface FingerprintOptions {
  /** A name that `createHash` accepts. The default is `sha256`. */
  algorithm?: string | undefined;
}

/** Options of {@link certDaysLeft}. */
export interface DaysLeftOptions {
  /** The time to judge from. The default is now. */
  at?: Date | undefined;
}

/** Options of {@link validateExpiry}. */
export interface ExpiryOptions extends DaysLeftOptions {
  /** For how many more days it must be valid. The default is 0. */
  days?: number | undefined;
}

const DAY_MS = 86_400_000;
const EXTENSIONS = 0xa3;
const KEY_USAGE = '2.5.29.15';
const KEY_CERT_SIGN = 0x04;

/** The order of the sequences among a certificate's fields. */
const SEQUENCES = ['algorithm', 'issuer', 'validity', 'subject'] as const;

const SIGNATURE_ALGORITHMS: Record<string, string> = {
  '1.2.840.113549.1.1.4': 'md5WithRSAEncryption',
  '1.2.840.113549.1.1.5': 'sha1WithRSAEncryption',
  '1.2.840.113549.1.1.10': 'rsassaPss',
  '1.2.840.113549.1.1.11': 'sha256WithRSAEncryption',
  '1.2.840.113549.1.1.12': 'sha384WithRSAEncryption',
  '1.2.840.113549.1.1.13': 'sha512WithRSAEncryption',
  '1.2.840.113549.1.1.14': 'sha224WithRSAEncryption',
  '1.2.840.10045.4.1': 'ecdsa-with-SHA1',
  '1.2.840.10045.4.3.1': 'ecdsa-with-SHA224',
  '1.2.840.10045.4.3.2': 'ecdsa-with-SHA256',
  '1.2.840.10045.4.3.3': 'ecdsa-with-SHA384',
  '1.2.840.10045.4.3.4': 'ecdsa-with-SHA512',
  '1.3.101.112': 'ED25519',
  '1.3.101.113': 'ED448',
};

/**
 * Reads the fields of a certificate, which is DER or the first in PEM. Nothing is verified.
 *
 * @throws SyntaxError if there is no readable certificate.
 *
 * @shell ssl_view_cert
 * @example
 * ```ts
 * const altNames = ['app.example', '192.0.2.1'];
 * const { cert } = await selfSigned('/O=Acme/CN=app.example', { altNames, privateKey: await genKeyEc() });
 * const { commonName, ipAddresses, issuer } = viewCert(cert);
 * [commonName, ipAddresses, formatName(issuer)]; // => ['app.example', ['192.0.2.1'], 'O = Acme, CN = app.example']
 * ```
 */
export function viewCert(cert: Data): CertInfo {
  const parsed = readCert(cert);
  const subject = nameOf(parsed, 'subject');
  const commonName = subject.findLast(({ type }) => type === 'CN')?.value;
  const tagged = fieldsOf(parsed).find(({ tag }) => tag === EXTENSIONS);
  const extensions = tagged && elementAt(tagged.content, 0).content;
  const algorithm = oidOf(elementAt(parsed.raw, 0, 1, 0));
  return {
    subject,
    issuer: nameOf(parsed, 'issuer'),
    ...(commonName !== undefined && { commonName }),
    serial: serialOf(parsed),
    ...datesOf(parsed),
    ...altNamesIn(extensions),
    signatureAlgorithm: SIGNATURE_ALGORITHMS[algorithm] ?? algorithm,
    isCa: parsed.ca && extensionValues(extensions, KEY_USAGE).every(allowsSigningCerts),
  };
}

/**
 * Reads when a certificate is valid.
 *
 * @throws SyntaxError if there is no readable certificate.
 *
 * @shell ssl_cert_dates
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * certDates(cert).notAfter; // e.g. 2031-01-05T09:30:00.000Z
 * ```
 */
export function certDates(cert: Data): CertDates {
  return datesOf(readCert(cert));
}

/**
 * Counts the whole days until a certificate expires. It rounds down, so the count is negative once it has.
 *
 * @throws SyntaxError if there is no readable certificate.
 *
 * @shell ssl_view_cert
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { days: 90, privateKey: await genKeyEc() });
 * certDaysLeft(cert); // e.g. 89
 * ```
 */
export function certDaysLeft(cert: Data, { at }: DaysLeftOptions = {}): number {
  return Math.floor((certDates(cert).notAfter.getTime() - timeOf(at)) / DAY_MS);
}

/**
 * Reads whom a certificate is for. {@link formatName} writes the name on a line.
 *
 * @throws SyntaxError if there is no readable certificate.
 *
 * @shell ssl_cert_subject
 * @example
 * ```ts
 * const { cert } = await selfSigned('/O=Acme/CN=app.example', { privateKey: await genKeyEc() });
 * certSubject(cert); // => [{ type: 'O', value: 'Acme' }, { type: 'CN', value: 'app.example' }]
 * ```
 */
export function certSubject(cert: Data): Name {
  return nameOf(readCert(cert), 'subject');
}

/**
 * Gives the digest of a certificate's DER, as upper-case hex pairs joined by colons.
 *
 * @throws SyntaxError if there is no readable certificate, and RangeError if the algorithm is unknown.
 *
 * @shell ssl_cert_fingerprint
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * certFingerprint(cert, { algorithm: 'md5' }); // e.g. 'BD:85:87:BD:DF:DC:C3:F3:C5:1E:57:A2:DA:7D:1E:EC'
 * ```
 */
export function certFingerprint(cert: Data, { algorithm = 'sha256' }: FingerprintOptions = {}): string {
  const hex = withAlgorithm(algorithm, createHash).update(readCert(cert).raw).digest('hex');
  return hex.toUpperCase().replace(/..(?!$)/g, '$&:');
}

/**
 * Tells whether a certificate is valid now, and still will be some days later. An unreadable one is not.
 *
 * @throws RangeError if `days` is negative.
 *
 * @shell ssl_validate_expiry
 * @example
 * ```ts
 * const { cert } = await selfSigned('/CN=app.example', { days: 10, privateKey: await genKeyEc() });
 * validateExpiry(cert, { days: 7 }); // => true
 * validateExpiry(cert, { days: 30 }); // => false
 * ```
 */
export function validateExpiry(cert: Data, { days = 0, at }: ExpiryOptions = {}): boolean {
  if (!(days >= 0)) throw new RangeError(`Cannot check an expiry: the days must be 0 or more, got ${days}`);
  const now = timeOf(at);
  try {
    const { notBefore, notAfter } = certDates(cert);
    return notBefore.getTime() <= now && now + days * DAY_MS <= notAfter.getTime();
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function timeOf(at = new Date()): number {
  if (Number.isNaN(at.getTime())) throw new RangeError(`Cannot check an expiry: the time must be valid, got ${at}`);
  return at.getTime();
}

function fieldsOf({ raw }: X509Certificate): Element[] {
  return elementsIn(elementAt(raw, 0, 0).content);
}

function sequenceOf(cert: X509Certificate, field: (typeof SEQUENCES)[number]): Element {
  return fieldsOf(cert).filter(({ tag }) => tag === SEQUENCE)[SEQUENCES.indexOf(field)] as Element;
}

/** OpenSSL knows the most attributes, but Deno has none, and its text does not escape the values. */
function nameOf(cert: X509Certificate, field: 'subject' | 'issuer'): Name {
  return process.versions.deno ? decodeName(sequenceOf(cert, field)) : parseName(cert[field]);
}

function serialOf(cert: X509Certificate): string {
  const { content } = fieldsOf(cert).find(({ tag }) => tag === INTEGER) as Element;
  const serial = BigInt.asIntN(8 * content.length, BigInt(`0x0${content.toString('hex')}`));
  const digits = (serial < 0n ? -serial : serial).toString(16).toUpperCase();
  return (serial < 0n ? '-' : '') + (digits.length % 2 ? '0' : '') + digits;
}

/** The first byte of a string of bits counts those that are unused. */
function allowsSigningCerts(keyUsage: Element): boolean {
  return ((keyUsage.content[1] ?? 0) & KEY_CERT_SIGN) !== 0;
}

/** Node 20 has the dates only as text, which `Date` misreads for the year 1 that some tools write. */
function datesOf(cert: X509Certificate): CertDates {
  const { content } = sequenceOf(cert, 'validity');
  return { notBefore: dateOf(elementAt(content, 0)), notAfter: dateOf(elementAt(content, 1)) };
}
