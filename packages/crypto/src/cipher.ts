import { createCipheriv, createDecipheriv, pbkdf2, randomBytes } from 'node:crypto';
import { checkSize } from './checks.ts';
import { bytesOf, type Data, fromBase64, textOf, toBase64Lines } from './data.ts';
import { badPassword, checkPassword } from './password.ts';

const CIPHER = 'aes-256-cbc';
const MAGIC = 'Salted__';
const ITERATIONS = 600_000;
const BLOCK_BYTES = 16;

/** The magic and the salt. */
const HEADER_BYTES = 16;

const MAX_PLAIN_BYTES = 128 * 1024 * 1024;
const MAX_ENCRYPTED_BYTES = 256 * 1024 * 1024;

/**
 * Encrypts with a password, as `openssl aes-256-cbc -a -salt -pbkdf2 -iter 600000` does. That format keeps data secret,
 * but **does not detect tampering**: sign the result if others can change it.
 *
 * @throws RangeError if the password is empty.
 *
 * @shell ssl_encrypt
 * @example
 * ```ts
 * await encrypt('top secret\n', 'pw'); // e.g. 'U2FsdGVkX18kKNz3HzRC3jFWiSvwl+hU1w0os6V+V+c=\n'
 * ```
 */
export async function encrypt(data: Data, password: string): Promise<string> {
  checkPassword('encrypt', password);
  const plain = bytesOf('encrypt', data);
  checkSize('encrypt', plain, MAX_PLAIN_BYTES);
  const salt = randomBytes(HEADER_BYTES - MAGIC.length);
  const cipher = createCipheriv(CIPHER, ...(await keyAndIv(password, salt)));
  return toBase64Lines(Buffer.concat([Buffer.from(MAGIC), salt, cipher.update(plain), cipher.final()]));
}

/**
 * Undoes {@link encrypt}. The padding is the only check that the format has, so about one wrong password in 256 gives
 * garbage and no error, and so may data that has been tampered with.
 *
 * @throws Error with the `code` `ERR_BAD_PASSWORD` if the padding is bad, and SyntaxError if it is not in the format.
 *
 * @shell ssl_decrypt
 * @example
 * ```ts
 * const plain = await decrypt('U2FsdGVkX18kKNz3HzRC3jFWiSvwl+hU1w0os6V+V+c=', 'pw');
 * new TextDecoder().decode(plain); // => 'top secret\n'
 * ```
 */
export async function decrypt(encrypted: Data, password: string): Promise<Uint8Array> {
  checkPassword('decrypt', password, { mayBeEmpty: true });
  checkSize('decrypt', encrypted, MAX_ENCRYPTED_BYTES);
  const bytes = fromBase64(textOf('decrypt', encrypted));
  if (bytes?.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    throw new SyntaxError(`Cannot decrypt: the input must be base64 of data that starts with ${MAGIC}`);
  }
  if (bytes.length <= HEADER_BYTES || bytes.length % BLOCK_BYTES !== 0) {
    throw new SyntaxError('Cannot decrypt: the input is cut short');
  }
  const decipher = createDecipheriv(CIPHER, ...(await keyAndIv(password, bytes.subarray(MAGIC.length, HEADER_BYTES))));
  const most = decipher.update(bytes.subarray(HEADER_BYTES));
  try {
    return Buffer.concat([most, decipher.final()]);
  } catch {
    throw badPassword('decrypt', 'the password is wrong, or the input is damaged');
  }
}

async function keyAndIv(password: string, salt: Buffer): Promise<[key: Buffer, iv: Buffer]> {
  const { promisify } = process.getBuiltinModule('node:util');
  const derived = await promisify(pbkdf2)(password, salt, ITERATIONS, 32 + BLOCK_BYTES, 'sha256');
  return [derived.subarray(0, 32), derived.subarray(32)];
}
