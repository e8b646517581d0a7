/** Options of a call that reads a private key. */
export interface KeyOptions {
  /** What the key is encrypted with, if it is. */
  password?: string | undefined;
}

/** OpenSSL's buffer for a password has 1024 bytes. */
const MAX_PASSWORD_BYTES = 1023;

/** Refuses a password that Node or OpenSSL would cut short or change. No message shows it. */
export function checkPassword(
  action: string,
  password: string,
  { mayBeEmpty = false, maxBytes = MAX_PASSWORD_BYTES } = {},
): void {
  const refusal = (rule: string) => new RangeError(`Cannot ${action}: the password must ${rule}`);
  if (password === '' && !mayBeEmpty) throw refusal('not be empty');
  if (!password.isWellFormed() || password.includes('\0')) throw refusal('be UTF-8 text without NUL');
  if (Buffer.byteLength(password) > maxBytes) throw refusal(`be at most ${maxBytes} bytes`);
}

/** The error after which it is worth asking for the password again. */
export function badPassword(action: string, reason: string): Error {
  return Object.assign(new Error(`Cannot ${action}: ${reason}`), { code: 'ERR_BAD_PASSWORD' });
}
