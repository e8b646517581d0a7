import { entryOf } from './checks.ts';
import { openssl } from './openssl.ts';
import { checkPassword } from './password.ts';
import type { ToolOptions } from './tool.ts';

/** Options of {@link passwdHash}. */
export interface PasswdHashOptions extends ToolOptions {
  /** The default is `sha512`. `apr1` is Apache's variant of `md5`. */
  algorithm?: 'sha512' | 'sha256' | 'md5' | 'apr1' | undefined;
  /**
   * The default is random. Only the first 16 characters count, or 8 for MD5. For the SHA hashes it may start with
   * `rounds=N$`.
   */
  salt?: string | undefined;
}

const ACTION = 'hash a password';
const FLAGS = { sha512: '-6', sha256: '-5', md5: '-1', apr1: '-apr1' };

/** `openssl passwd` ignores the rest of a longer one. */
const MAX_PASSWORD_BYTES = 256;

/**
 * Gives the crypt(3) hash of a password, for a shadow or htpasswd file. It needs `openssl`.
 *
 * @throws RangeError if the password is empty or has a line break, or the salt would corrupt such a file.
 *
 * @shell ssl_passwd_hash
 * @example
 * ```ts
 * await passwdHash('pw', { algorithm: 'md5', salt: 'abc' }); // => '$1$abc$Kb85XxsXB.VXinPhbS4431'
 * ```
 */
export async function passwdHash(
  password: string,
  { algorithm = 'sha512', salt, ...options }: PasswdHashOptions = {},
): Promise<string> {
  const args = ['passwd', entryOf(ACTION, 'the algorithm', algorithm, FLAGS), '-stdin'];
  checkPassword(ACTION, password, { maxBytes: MAX_PASSWORD_BYTES });
  if (/[\r\n]/.test(password)) throw new RangeError(`Cannot ${ACTION}: the password must have no line break`);
  if (salt !== undefined) {
    const bare = algorithm.startsWith('sha') ? salt.replace(/^rounds=\d{1,9}\$/, '') : salt;
    // It is not shown, since it may be a password that was passed in the wrong place.
    if (!/^[!-~]{1,256}$/.test(bare) || /[$:]/.test(bare)) {
      throw new RangeError(`Cannot ${ACTION}: the salt must be 1 to 256 visible ASCII characters other than $ and :`);
    }
    args.push('-salt', salt);
  }
  const hash = (await openssl(ACTION, { args, input: `${password}\n` }, options)).stdout.trim();
  // Where it cannot make a hash, it prints <NULL> and succeeds.
  if (!hash.startsWith('$')) throw new Error(`Cannot ${ACTION}: openssl gave no hash`);
  return hash;
}
