import { isCommand, ProgramError, type Root, runProgramSync } from '@shellac/core';
import { isId } from './database.ts';

/** The status of `getent` for a key that it did not find. */
const NOT_FOUND = 2;

const MAX_ID = 2 ** 32 - 1;

/**
 * The fields that a directory such as LDAP has for a name, or for an id if the key is all digits. A system under a root
 * has no directory, and nor has one without `getent`.
 */
export function directoryEntry(database: string, key: string, { root }: Root): string[] | undefined {
  // getent would take `+0` and 4294967296 for the id 0.
  const isMisread = isId(key) ? Number(key) > MAX_ID : /^\s*[+-]?\d+$/.test(key);
  if (root !== undefined || isMisread || !isCommand('getent')) return undefined;
  const result = runProgramSync('getent', [database, '--', key], { locale: 'C' });
  if (result.status === NOT_FOUND) return undefined;
  if (result.status !== 0) throw new ProgramError(`look up ${key}`, result);
  return result.stdout.replace(/\n.*/s, '').split(':');
}
