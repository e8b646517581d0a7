import { createPublicKey, type KeyObject } from 'node:crypto';
import { checkInteger } from '../checks.ts';
import type { Data } from '../data.ts';
import { failureOf, openssl, runOpenssl } from '../openssl.ts';
import type { KeyOptions } from '../password.ts';
import type { ToolOptions } from '../tool.ts';
import { elementAt, elementsIn, oidOf } from './der.ts';
import { genKeyRsa, pemOfKey, readPrivateKey } from './key.ts';
import { type AltNames, altNamesIn, type Name, parseName } from './name.ts';
import { pemOf, readItems } from './pem.ts';

/** Options of {@link genCsr}. */
export interface CsrOptions extends ToolOptions, KeyOptions {
  /** Whom it is for, such as `/O=Acme/CN=example.com`. A `/`, `+` or `\` in a value takes a backslash before it. */
  subject: string;
  /** The subject alternative names, which are all that clients look at: addresses, and host names in ASCII. */
  altNames?: readonly string[] | undefined;
}

/** Options of {@link selfSigned}. */
export interface SelfSignedOptions extends Omit<CsrOptions, 'subject'> {
  /** For how long it is valid. The default is 365. */
  days?: number | undefined;
  /** The key to sign with. The default is a new RSA key of 4096 bits. */
  privateKey?: Data | undefined;
}

/** A certificate with its key. */
export interface SelfSigned {
  /** The certificate, as PEM. */
  cert: string;
  /** The key, as unencrypted PKCS#8 PEM. */
  privateKey: string;
}

/** What a signing request says. */
export interface CsrInfo extends AltNames {
  /** Whom it is for. */
  subject: Name;
  /** The key that it asks to have certified, as PEM. */
  publicKey: string;
  /** Whether that key signed it. */
  signatureValid: boolean;
}

const READ = 'read a signing request';
const MAX_SUBJECT_LENGTH = 4096;
const MAX_ALT_NAMES = 500;
const MAX_DAYS = 365_000;
const EXTENSION_REQUEST = '1.2.840.113549.1.9.14';

/**
 * Makes a certificate signing request, as PEM. It needs `openssl`.
 *
 * @throws RangeError if the subject or an alternative name is malformed.
 *
 * @shell ssl_gencsr
 * @example
 * ```ts
 * const csr = await genCsr(await genKeyEc(), { subject: '/O=Acme/CN=app.example', altNames: ['app.example'] });
 * csr.split('\n')[0]; // => '-----BEGIN CERTIFICATE REQUEST-----'
 * ```
 */
export async function genCsr(privateKey: Data, options: CsrOptions): Promise<string> {
  const action = 'make a signing request';
  const args = namingArguments(action, options.subject, options.altNames);
  return request(action, args, readPrivateKey(privateKey, options.password), options);
}

/**
 * Makes a certificate that its own key signs with SHA-256. It needs `openssl`, whose configuration supplies any other
 * extensions, and usually marks it as a CA.
 *
 * @param subject - As in {@link CsrOptions}.
 * @throws RangeError if the subject or an alternative name is malformed, or the days are out of range.
 *
 * @shell ssl_selfsigned
 * @example
 * ```ts
 * const options = { altNames: ['localhost', '::1'], days: 30, privateKey: await genKeyEc() };
 * const { cert, privateKey } = await selfSigned('/CN=localhost', options);
 * await modulusMatch(cert, privateKey); // => true
 * ```
 */
export async function selfSigned(subject: string, options: SelfSignedOptions = {}): Promise<SelfSigned> {
  const action = 'make a certificate';
  const { days = 365, altNames, privateKey, password, signal } = options;
  checkInteger(action, 'the number of days', days, 1, MAX_DAYS);
  const args = ['-x509', '-sha256', '-days', String(days), ...namingArguments(action, subject, altNames)];
  signal?.throwIfAborted();
  const key = readPrivateKey(privateKey ?? (await genKeyRsa()), password);
  return { cert: await request(action, args, key, options), privateKey: pemOfKey(key) };
}

/**
 * Reads a signing request in PEM or DER, and checks its signature. It needs `openssl`.
 *
 * @throws SyntaxError if the input has no request, and Error if `openssl` cannot read it.
 *
 * @shell ssl_view_csr, ssl_view_csr_modulus
 * @example
 * ```ts
 * const csr = await genCsr(await genKeyEc(), { subject: '/CN=app.example', altNames: ['*.app.example'] });
 * const { dnsNames, signatureValid } = await viewCsr(csr);
 * [dnsNames, signatureValid]; // => [['*.app.example'], true]
 * ```
 */
export async function viewCsr(csr: Data, options: ToolOptions = {}): Promise<CsrInfo> {
  const { der, pem: input } = readRequest(csr);
  const nameOptions = 'esc_2253,esc_ctrl,utf8,sep_multiline,sname';
  const { stdout } = await openssl(
    READ,
    { args: ['req', '-noout', '-subject', '-nameopt', nameOptions], input },
    options,
  );
  // Some versions succeed whatever the verdict, and they differ in where they print it.
  const verdict = await runOpenssl({ args: ['req', '-noout', '-verify'], input }, options);
  const attributes = elementsIn(elementAt(der, 0, 0).content)[3];
  const extensions = (attributes ? elementsIn(attributes.content) : []).find(
    ({ content }) => oidOf(elementAt(content, 0)) === EXTENSION_REQUEST,
  );
  return {
    subject: parseName(stdout.replace(/^subject= *\n?/, '').replace(/^ +/gm, '')),
    ...altNamesIn(extensions && elementAt(extensions.content, 1, 0).content),
    publicKey: pemOfKey(createPublicKey(pemOf('PUBLIC KEY', elementAt(der, 0, 0, 2).whole))),
    signatureValid: verdict.status === 0 && /verify OK/.test(verdict.stdout + verdict.stderr),
  };
}

/** The first request of the input. Its PEM is written anew, since `openssl` reads no indented lines, or UTF-16. */
export function readRequest(csr: Data): { der: Buffer; pem: string } {
  const [der] = readItems(READ, csr, /^(NEW )?CERTIFICATE REQUEST$/);
  if (!der) throw new SyntaxError(`Cannot ${READ}: the input has none, in PEM or in DER`);
  return { der, pem: pemOf('CERTIFICATE REQUEST', der) };
}

async function request(action: string, args: string[], key: KeyObject, options: ToolOptions): Promise<string> {
  const result = await openssl(action, { args: ['req', '-new', '-utf8', ...args], key: ['-key', key] }, options);
  // It only warns when it leaves out a part of the subject, such as a misspelt one.
  const warning = /^.*unknown.*attribute.*$/im.exec(result.stderr)?.[0];
  if (warning) throw failureOf(action, { ...result, stderr: warning });
  return result.stdout;
}

function namingArguments(action: string, subject: string, altNames: readonly string[] = []): string[] {
  checkInteger(action, 'the length of the subject', subject.length, 0, MAX_SUBJECT_LENGTH);
  checkInteger(action, 'the number of alternative names', altNames.length, 0, MAX_ALT_NAMES);
  if (!/^(?=\/)([/+][\w.]+=([^\\/+\0]|\\[^\0])*)+\/?$/.test(subject)) {
    const rule = 'the subject must look like /O=Acme/CN=example.com, with a backslash before a / or + in a value';
    throw new RangeError(`Cannot ${action}: ${rule}, got ${JSON.stringify(subject)}`);
  }
  const names = altNames.map((name) => {
    if (process.getBuiltinModule('node:net').isIP(name) && !name.includes('%')) return `IP:${name}`;
    // The list is read as a line of configuration, in which commas, quotes, `$` and `#` all mean something.
    if (/^[\w*.-]{1,253}$/.test(name)) return `DNS:${name}`;
    const rule = 'an alternative name must be one address, or one host name in ASCII';
    throw new RangeError(`Cannot ${action}: ${rule}, got ${JSON.stringify(name)}`);
  });
  return ['-subj', subject, ...(names.length > 0 ? ['-addext', `subjectAltName=${names.join(',')}`] : [])];
}
