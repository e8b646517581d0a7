import type { Root } from '@shellac/core';
import { unless } from '@shellac/core/internal';
import { checkName, type Database, isId, readEntries, readLines } from './database.ts';
import { directoryEntry } from './directory.ts';

/** One line of `/etc/passwd`. */
export interface Account {
  /** The login name. */
  name: string;
  /** The user id. */
  uid: number;
  /** The id of the primary group. */
  gid: number;
  /** The GECOS field, which is usually the full name. */
  comment: string;
  /** The home directory. */
  home: string;
  /** The login shell. */
  shell: string;
}

/** Whether an account has a password that can be used, one that is locked, or none at all. */
export type PasswdState = 'set' | 'locked' | 'none';

const DEFAULT_UID_MIN = 1000;

/**
 * Lists the regular accounts: those whose id is at least `UID_MIN` of `/etc/login.defs`, `nobody` included.
 *
 * @shell user_accounts, user_uids
 * @example
 * ```ts
 * accounts().map(({ name }) => name); // e.g. ['deploy', 'nobody']
 * ```
 */
export function accounts(options: Root = {}): Account[] {
  const least = uidMin(options);
  return allAccounts(options).filter(({ uid }) => uid >= least);
}

/**
 * Lists the system accounts: those whose id is below `UID_MIN` of `/etc/login.defs`.
 *
 * @shell sysuser_accounts, sysuser_uids
 * @example
 * ```ts
 * systemAccounts()[0]?.name; // => 'root'
 * ```
 */
export function systemAccounts(options: Root = {}): Account[] {
  const least = uidMin(options);
  return allAccounts(options).filter(({ uid }) => uid < least);
}

/**
 * Tells whether there is a user of this name, or of this id if it is all digits. Without a root, users from a directory
 * such as LDAP count too, by way of `getent`.
 *
 * @shell user_exists
 * @example
 * ```ts
 * exists('root'); // => true
 * exists('0'); // => true
 * ```
 */
export function exists(name: string, options: Root = {}): boolean {
  return isIn('passwd', name, options);
}

/**
 * Tells whether there is a group of this name or id, as {@link exists} does for users.
 *
 * @shell group_exists
 * @example
 * ```ts
 * groupExists('0'); // => true
 * ```
 */
export function groupExists(name: string, options: Root = {}): boolean {
  return isIn('group', name, options);
}

/**
 * Gives the account of a name, of either kind. Without a root, users from a directory such as LDAP count too.
 *
 * @example
 * ```ts
 * account('root')?.home; // e.g. '/root'
 * ```
 */
export function account(name: string, options: Root = {}): Account | undefined {
  checkName(name);
  const local = allAccounts(options).find((each) => each.name === name);
  if (local) return local;
  const fields = directoryEntry('passwd', name, options);
  // For digits, getent finds whoever has that id.
  if (!fields || (isId(name) && fields[0] !== name)) return undefined;
  const found = toAccount(fields);
  if (found) return found;
  throw new Error(`Cannot look up ${name}: getent must print an account, got ${fields.length} fields without its ids`);
}

/**
 * Gives the user id of an account.
 *
 * @shell user_uid
 * @example
 * ```ts
 * uid('root'); // => 0
 * ```
 */
export function uid(name: string, options: Root = {}): number | undefined {
  return account(name, options)?.uid;
}

/**
 * Gives the id of the primary group of an account.
 *
 * @shell user_gid
 * @example
 * ```ts
 * gid('root'); // => 0
 * ```
 */
export function gid(name: string, options: Root = {}): number | undefined {
  return account(name, options)?.gid;
}

/**
 * Gives the user id of a system account. A regular one counts as unknown.
 *
 * @shell sysuser_uid
 * @example
 * ```ts
 * systemUid('root'); // => 0
 * ```
 */
export function systemUid(name: string, options: Root = {}): number | undefined {
  const found = uid(name, options);
  return found !== undefined && found < uidMin(options) ? found : undefined;
}

/**
 * Tells from `/etc/shadow`, or else from a directory, what state a password is in. The hash is never returned.
 *
 * @throws Error if the file cannot be read, as it usually cannot by anyone but root.
 * @shell user_passwd_state
 * @example
 * ```ts no-run
 * passwdState('daemon'); // e.g. 'locked'
 * ```
 */
export function passwdState(name: string, options: Root = {}): PasswdState | undefined {
  checkName(name);
  const local = readEntries('etc/shadow', options).find(([first]) => first === name);
  const [, hash] = local ?? directoryEntry('shadow', name, options) ?? [];
  // A directory that checks passwords itself puts `*` or `x` in place of every one.
  if (hash === undefined || (!local && /^[*x]$/.test(hash))) return undefined;
  return hash === '' || hash === 'NP' ? 'none' : /^[!*]/.test(hash) ? 'locked' : 'set';
}

export function isIn(database: Database, name: string, options: Root): boolean {
  checkName(name);
  const entries = readEntries(`etc/${database}`, options).filter(([, , id]) => isId(id));
  if (entries.some(([each, , id]) => each === name || (isId(name) && Number(id) === Number(name)))) return true;
  return directoryEntry(database, name, options) !== undefined;
}

/** Of two lines with one name, the system uses the first. */
function allAccounts(options: Root): Account[] {
  const byName = new Map<string, Account>();
  for (const each of readEntries('etc/passwd', options).map(toAccount)) {
    if (each && !byName.has(each.name)) byName.set(each.name, each);
  }
  return [...byName.values()];
}

function toAccount([name = '', , uid, gid, comment = '', home = '', shell = '']: string[]): Account | undefined {
  return isId(uid) && isId(gid) ? { name, uid: Number(uid), gid: Number(gid), comment, home, shell } : undefined;
}

function uidMin(options: Root): number {
  const lines = unless(['ENOENT'], () => readLines('etc/login.defs', options)) ?? [];
  const value = lines.flatMap((line) => /^\s*UID_MIN\s+"?([^\s"]+)/.exec(line)?.[1] ?? []).at(-1);
  // As in C, a number here is octal after `0` and hex after `0x`.
  const least = value === undefined ? DEFAULT_UID_MIN : Number(value.replace(/^0(?=\d)/, '0o'));
  if (Number.isInteger(least)) return least;
  throw new Error(`Cannot read login.defs: UID_MIN must be a number, got ${JSON.stringify(value)}`);
}
