import type { ProgramResult } from '@shellac/core';
import type { Data } from '../data.ts';
import { failureOf, openssl, runOpenssl } from '../openssl.ts';
import { badPassword, checkPassword } from '../password.ts';
import type { ToolOptions } from '../tool.ts';
import { certSplit, plainBundle } from './bundle.ts';
import { viewCert } from './certificate.ts';
import { pemOfKey, readPrivateKey } from './key.ts';
import { truststoreOf } from './truststore.ts';
import { modulusMatch } from './verification.ts';

/** Options of a call that makes or opens a PKCS#12 file. */
export interface P12Options extends ToolOptions {
  /** The password of that file, which may be empty. */
  password: string;
}

/** Options of {@link createP12}. */
export interface CreateP12Options extends P12Options {
  /** The friendly name, by which Java's tools know the entry. The default is the CN of the leaf, if it has one. */
  alias?: string | undefined;
}

/** What a PKCS#12 file holds. */
export interface P12Contents {
  /** Its key, if it has one, as unencrypted PKCS#8 PEM. */
  privateKey?: string;
  /** Each certificate as PEM, in the order of the file. */
  certs: string[];
}

/** What `openssl` says of a PKCS#12 file. */
export interface P12Listing {
  /** Each certificate as PEM, after its attributes. */
  text: string;
  /** The lines that name its ciphers and its MAC. */
  protection: string;
}

const CREATE = 'make a PKCS#12 file';
const OPEN = 'open a PKCS#12 file';

/**
 * Bundles a key with its certificates as PKCS#12. It needs `openssl`.
 *
 * @param privateKey - Not encrypted; see {@link keyStripPassphrase}.
 * @param certs - The leaf first. Each may be a bundle.
 * @throws RangeError if the leaf is not for the key.
 *
 * @shell ssl_create_p12, ssl_pem_to_p12
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * writeFileSync('app.p12', await createP12(privateKey, [cert], { password: genPasswd() }), { mode: 0o600 });
 * ```
 */
export async function createP12(
  privateKey: Data,
  certs: readonly Data[],
  options: CreateP12Options,
): Promise<Uint8Array> {
  const bundle = bundleOf(certs, options.password);
  if (!(await modulusMatch(bundle, privateKey))) {
    throw new RangeError(`Cannot ${CREATE}: the key does not match the first certificate`);
  }
  const { alias = viewCert(bundle).commonName } = options;
  const args = ['pkcs12', '-export', ...(alias ? ['-name', alias] : [])];
  const key = ['-inkey', readPrivateKey(privateKey)] as const;
  const call = { args, key, files: { '-in': bundle }, passwords: { '-passout': options.password } };
  return (await openssl(CREATE, call, options)).stdoutBytes;
}

/**
 * Bundles certificates, and no key, as a PKCS#12 trust store that Java reads. Each has its CN in lower case as its
 * alias, with `-2` and so on after one that is taken. The password guards them against change, but hides nothing.
 *
 * @shell ssl_create_p12_truststore
 * @example
 * ```ts no-run
 * import { readFileSync, writeFileSync } from 'node:fs';
 *
 * writeFileSync('trust.p12', await createP12Truststore([readFileSync('roots.pem')], { password: 'changeit' }));
 * ```
 */
export async function createP12Truststore(certs: readonly Data[], options: P12Options): Promise<Uint8Array> {
  options.signal?.throwIfAborted();
  return truststoreOf(bundleOf(certs, options.password), options.password);
}

/**
 * Takes the key and the certificates out of a PKCS#12 file, even one with the old ciphers. It needs `openssl`.
 *
 * @throws Error with the `code` `ERR_BAD_PASSWORD` if the password is wrong, and RangeError if there are several keys.
 *
 * @shell ssl_p12_to_pem
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * const p12 = await createP12(privateKey, [cert], { password: 'hunter2' });
 * await p12ToPem(p12, { password: 'hunter2' }); // => { privateKey, certs: [cert] }
 * ```
 */
export async function p12ToPem(p12: Uint8Array, options: P12Options): Promise<P12Contents> {
  const { stdout } = await openP12(p12, ['-nodes'], options);
  const keys = stdout.match(/^-----BEGIN PRIVATE KEY-----$/gm)?.length ?? 0;
  if (keys > 1) throw new RangeError(`Cannot ${OPEN}: it must have at most one key, got ${keys}`);
  return { ...(keys > 0 && { privateKey: pemOfKey(readPrivateKey(stdout)) }), certs: certSplit(stdout) };
}

/**
 * Lists the certificates of a PKCS#12 file, and gives none of its keys, however many it has. It needs `openssl`.
 *
 * @throws Error with the `code` `ERR_BAD_PASSWORD` if the password is wrong.
 *
 * @shell ssl_view_pkcs12, ssl_split_p12
 * @example
 * ```ts
 * const { cert, privateKey } = await selfSigned('/CN=app.example', { privateKey: await genKeyEc() });
 * const p12 = await createP12(privateKey, [cert], { password: 'hunter2' });
 * certSplit((await viewP12(p12, { password: 'hunter2' })).text); // => [cert]
 * ```
 */
export async function viewP12(p12: Uint8Array, options: P12Options): Promise<P12Listing> {
  const { stdout, stderr } = await openP12(p12, ['-info', '-nokeys'], options);
  return { text: stdout, protection: stderr };
}

async function openP12(p12: Uint8Array, args: readonly string[], options: P12Options): Promise<ProgramResult> {
  checkPassword(OPEN, options.password, { mayBeEmpty: true });
  const call = { input: p12, passwords: { '-passin': options.password } };
  const open = (...more: string[]) => runOpenssl({ ...call, args: ['pkcs12', ...args, ...more] }, options);
  let result = await open();
  // OpenSSL 3 has RC2, which older tools encrypt certificates with, only when it is asked.
  if (result.status !== 0 && result.stderr.includes(':unsupported:')) result = await open('-legacy');
  if (result.stderr.includes('invalid password')) throw badPassword(OPEN, 'the password is wrong');
  if (/^\w+:error:\w+:asn1 /.test(result.stderr))
    throw new SyntaxError(`Cannot ${OPEN}: it is damaged, or is something else`);
  // With `-info`, the lines about the protection come before the error.
  if (result.status !== 0)
    throw failureOf(OPEN, { ...result, stderr: /^\w+:error:.*/m.exec(result.stderr)?.[0] ?? result.stderr });
  return result;
}

function bundleOf(certs: readonly Data[], password: string): string {
  checkPassword(CREATE, password, { mayBeEmpty: true });
  if (certs.length === 0) throw new RangeError(`Cannot ${CREATE}: there must be a certificate`);
  return plainBundle(certs);
}
