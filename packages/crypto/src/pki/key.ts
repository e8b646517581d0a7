import {
  createPrivateKey,
  createPublicKey,
  generateKeyPair,
  type KeyObject,
  type PrivateKeyInput,
  sign,
  verify,
} from 'node:crypto';
import { isCommand } from '@shellac/core';
import { checkInteger } from '../checks.ts';
import { type Data, fromBase64 } from '../data.ts';
import { badPassword, checkPassword, type KeyOptions } from '../password.ts';
import { readCert } from './bundle.ts';
import { elementAt, OCTET_STRING, SEQUENCE } from './der.ts';
import { openLegacyKey } from './legacy.ts';
import { type Block, pemOf, readEncoded, textOfBlock } from './pem.ts';

/** Options of {@link genKeyRsa}. */
export interface RsaOptions {
  /** The size of the modulus, from 1024 to 16384. The default is 4096. */
  bits?: number | undefined;
}

/** Options of {@link genKeyEc}. */
export interface EcOptions {
  /** A name that `getCurves` of `node:crypto` lists, or NIST's, such as `P-384`. The default is `prime256v1`. */
  curve?: string | undefined;
}

/** What may be told about a private key. */
export interface KeyInfo {
  /** Node's name for its type, such as `rsa`, `ec` or `ed25519`. */
  type: string;
  /** The size of its modulus, if it has one. */
  bits?: number;
  /** Its curve, for the type `ec`. */
  curve?: string;
  /** Its public half, as PEM. */
  publicKey: string;
}

const READ = 'read a private key';

/** The codes of Node, and then those of Bun, for a cipher that it does not have. */
const NO_CIPHER = /^ERR_OSSL_((EVP|PEM)_(UNSUPPORTED|UNKNOWN)|(UNSUPPORTED|UNKNOWN)_)|MEMORY_LIMIT/;

/** Deno chooses none by itself, and signs on P-521 with no shorter one. Other types of key have their own. */
const CHECK_DIGESTS: Record<string, string> = { rsa: 'sha256', dsa: 'sha256', ec: 'sha512' };

/**
 * Makes an RSA key, as unencrypted PKCS#8 PEM. It can take seconds, off the main thread.
 *
 * @throws RangeError if the size is out of range.
 *
 * @shell ssl_genkey_rsa
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('key.pem', await genKeyRsa({ bits: 2048 }), { mode: 0o600 });
 * ```
 */
export async function genKeyRsa({ bits = 4096 }: RsaOptions = {}): Promise<string> {
  checkInteger('make an RSA key', 'the number of bits', bits, 1024, 16_384);
  return pemOfKey((await generator()('rsa', { modulusLength: bits })).privateKey);
}

/**
 * Makes an elliptic-curve key, as unencrypted SEC1 PEM.
 *
 * @throws RangeError if the curve is unknown.
 *
 * @shell ssl_genkey_ec
 * @example
 * ```ts
 * viewKey(await genKeyEc({ curve: 'P-384' })).curve; // => 'secp384r1'
 * ```
 */
export async function genKeyEc({ curve = 'prime256v1' }: EcOptions = {}): Promise<string> {
  try {
    const { privateKey } = await generator()('ec', { namedCurve: curve });
    return String(privateKey.export({ type: 'sec1', format: 'pem' }));
  } catch (cause) {
    const rule = 'the curve must be one that Node knows, such as prime256v1';
    throw new RangeError(`Cannot make an EC key: ${rule}, got ${JSON.stringify(curve)}`, { cause });
  }
}

/**
 * Gives a private key of any type as unencrypted PKCS#8 PEM. If it was not encrypted, the password is ignored. A
 * cipher that Node leaves out, such as DES or RC4, needs `openssl`.
 *
 * @throws Error with the `code` `ERR_BAD_PASSWORD` if the password is wrong, and SyntaxError if there is no key.
 *
 * @shell ssl_key_strip_passphrase
 * @example
 * ```ts
 * import { createPrivateKey } from 'node:crypto';
 *
 * const key = createPrivateKey(await genKeyEc());
 * const locked = key.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'hunter2' });
 * keyStripPassphrase(locked, 'hunter2').split('\n')[0]; // => '-----BEGIN PRIVATE KEY-----'
 * ```
 */
export function keyStripPassphrase(privateKey: Data, password: string): string {
  return pemOfKey(readPrivateKey(privateKey, password));
}

/**
 * Describes a private key, after checking that a signature made with it verifies.
 *
 * @throws Error if it fails that check or the password is wrong, and SyntaxError if there is no key.
 *
 * @shell ssl_view_key, ssl_view_key_modulus
 * @example
 * ```ts
 * const { type, bits } = viewKey(await genKeyRsa({ bits: 2048 }));
 * [type, bits]; // => ['rsa', 2048]
 * ```
 */
export function viewKey(privateKey: Data, { password }: KeyOptions = {}): KeyInfo {
  const key = readPrivateKey(privateKey, password);
  const publicKey = createPublicKey(key);
  const { asymmetricKeyType: type = 'unknown', asymmetricKeyDetails: { modulusLength, namedCurve } = {} } = key;
  if (/^(x\d+|dh)$/.test(type)) throw new RangeError(`Cannot check a key: it must be one that signs, got ${type}`);
  const message = Buffer.from('shellac');
  const digest = CHECK_DIGESTS[type] ?? null;
  if (!verify(digest, message, publicKey, sign(digest, message, key))) {
    throw new Error('Cannot use a key: it is damaged, for its own signature does not verify');
  }
  return {
    type,
    ...(modulusLength !== undefined && { bits: modulusLength }),
    ...(namedCurve !== undefined && { curve: namedCurve }),
    publicKey: pemOfKey(publicKey),
  };
}

export function pemOfKey(key: KeyObject): string {
  return String(key.export({ type: key.type === 'public' ? 'spki' : 'pkcs8', format: 'pem' }));
}

/** Reads DER, or the first private key in PEM. */
export function readPrivateKey(data: Data, password = ''): KeyObject {
  checkPassword(READ, password, { mayBeEmpty: true });
  const { forms, encrypted } = formsOf(data);
  const codes: (string | undefined)[] = [];
  for (const form of forms) {
    try {
      return createPrivateKey(form.format === 'der' ? form : { ...form, passphrase: password });
    } catch (error) {
      // DER does not say which form it is in, so the next may do.
      codes.push((error as NodeJS.ErrnoException).code);
    }
  }
  if (encrypted === undefined) throw new SyntaxError(`Cannot ${READ}: it is damaged, or is something else`);
  // Deno's errors have no code, so only openssl can tell a wrong password from a cipher that Deno lacks.
  if (codes.includes(undefined) && !isCommand('openssl')) {
    throw badPassword(READ, 'the password is wrong, or its cipher is an old one, which needs openssl');
  }
  const key =
    codes.some((code) => code === undefined || NO_CIPHER.test(code)) && openLegacyKey(READ, encrypted, password);
  if (key) return key;
  throw badPassword(READ, password === '' ? 'it is encrypted, and needs a password' : 'the password is wrong');
}

/** Reads a public key in PEM, or that of a certificate. */
export function readPublicKey(data: Data): KeyObject {
  const encoded = readEncoded('read a public key', data, /^(RSA )?PUBLIC KEY$/);
  const [block] = Array.isArray(encoded) ? encoded : [];
  try {
    return block ? createPublicKey(textOfBlock(block)) : readCert(data).publicKey;
  } catch (cause) {
    throw new SyntaxError('Cannot read a public key: the input must be one in PEM, or a certificate', { cause });
  }
}

function generator() {
  return process.getBuiltinModule('node:util').promisify(generateKeyPair);
}

/** The ways to try a key, and its PEM if it is encrypted. */
function formsOf(data: Data): { forms: PrivateKeyInput[]; encrypted?: string } {
  const key = readEncoded(READ, data, /PRIVATE KEY$/);
  if (!Array.isArray(key)) {
    if (!isEncryptedPkcs8(key)) {
      return { forms: (['pkcs8', 'pkcs1', 'sec1'] as const).map((type) => ({ key, format: 'der', type })) };
    }
    const encrypted = pemOf('ENCRYPTED PRIVATE KEY', key);
    return { forms: [{ key: encrypted }], encrypted };
  }
  const [block] = key;
  if (!block) throw new SyntaxError(`Cannot ${READ}: the input has none, in PEM or in DER`);
  if (block.label.startsWith('OPENSSH')) throw new SyntaxError(`Cannot ${READ}: it is in OpenSSH's own format`);
  const pem = textOfBlock(block);
  return { forms: [{ key: pem }], ...(isSoundlyEncrypted(block) && { encrypted: pem }) };
}

/** A block that has lost some of its text opens with no password, so the password must not get the blame. */
function isSoundlyEncrypted({ label, body }: Block): boolean {
  const [, traditional] = body.split(/DEK-Info:[^\r\n]*/);
  const bytes = fromBase64(traditional ?? body);
  if (!bytes) return false;
  return traditional !== undefined || (label.startsWith('ENCRYPTED') && isEncryptedPkcs8(bytes));
}

/** No other key is an algorithm and then an octet string. */
function isEncryptedPkcs8(der: Buffer): boolean {
  return elementAt(der, 0, 0).tag === SEQUENCE && elementAt(der, 0, 1).tag === OCTET_STRING;
}
