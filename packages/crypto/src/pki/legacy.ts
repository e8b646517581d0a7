import { createPrivateKey, type KeyObject } from 'node:crypto';
import { isCommand, runProgramSync } from '@shellac/core';

/** How OpenSSL says that it lacks a cipher, as against having used one to no avail. */
const LACKING =
  /generic_fetch|unable to load provider|unknown (pbe algorithm|cipher|digest)|unsupported (cipher|encryption|prf|key)|memory limit/i;

/**
 * Has `openssl` decrypt a key whose cipher Node leaves out, such as DES, RC2, RC4 or Blowfish. There is no result if
 * the password is wrong.
 */
export function openLegacyKey(action: string, pem: string, password: string): KeyObject | undefined {
  if (!isCommand('openssl')) throw new Error(`Cannot ${action}: its cipher is an old one, which needs openssl`);
  const options = { input: pem, env: { SHELLAC_PASSIN: password } };
  const open = (...more: string[]) =>
    runProgramSync('openssl', ['pkey', '-passin', 'env:SHELLAC_PASSIN', ...more], options);
  let result = open('-provider', 'legacy', '-provider', 'default');
  // Before version 3 it has them all, and no such option.
  if (/(unknown|unrecognized) .*provider|^usage/im.test(result.stderr)) result = open();
  if (result.status === 0) return createPrivateKey(result.stdout);
  if (!LACKING.test(result.stderr)) return undefined;
  throw new Error(`Cannot ${action}: its cipher is one that neither Node nor this openssl has`);
}
