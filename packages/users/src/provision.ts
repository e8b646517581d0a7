import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  type ChangeOptions,
  change,
  isDryRun,
  ProgramError,
  type Root,
  resolveInRoot,
  runProgram,
} from '@shellac/core';
import { assumesEarlierStep } from '@shellac/core/internal';
import { groupsIn, shown, spelledOut, targetOf } from './arguments.ts';
import { checkName, type Database } from './database.ts';
import { isIn } from './query.ts';

/** What {@link ensureUserExists} and {@link ensureGroupExists} both take. */
export interface EnsureOptions extends Root, ChangeOptions {
  /** Takes the id from the range for system accounts. */
  system?: boolean | undefined;
  /** More arguments for `useradd` or `groupadd`. With `--root` or `--prefix`, the name is looked for there. */
  extraArgs?: readonly string[] | undefined;
  /** Kills that program, and makes the call fail with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Options of {@link ensureUserExists}. What is left out is up to `useradd`. */
export interface UserOptions extends EnsureOptions {
  /** The user id. */
  uid?: number | undefined;
  /** The primary group, which must exist. */
  group?: string | undefined;
  /** Further groups, which must exist. */
  groups?: readonly string[] | undefined;
  /** The home directory. */
  home?: string | undefined;
  /** Whether to create the home directory. */
  createHome?: boolean | undefined;
  /** The login shell. */
  shell?: string | undefined;
  /** The GECOS field, which is usually the full name. */
  comment?: string | undefined;
}

/** Options of {@link ensureGroupExists}. */
export interface GroupOptions extends EnsureOptions {
  /** The group id. */
  gid?: number | undefined;
}

/** `true` is a flag by itself, and `false` or `undefined` none. */
type Flags = Record<string, string | number | boolean | undefined>;

/** The status of `useradd` and `groupadd` for a name that is taken. */
const NAME_IN_USE = 9;

/**
 * Creates a user with `useradd`, unless there is one of that name, whatever its settings.
 *
 * @returns Whether it created one.
 * @throws ProgramError with the status and the stderr of `useradd` if it fails.
 * @shell ensure_user_exists
 * @example
 * ```ts no-run
 * await ensureUserExists('deploy', { system: true, groups: ['www-data'], createHome: true }); // e.g. true
 * ```
 */
export function ensureUserExists(name: string, options: UserOptions = {}): Promise<boolean> {
  const { system, uid, group, groups, home, createHome, shell, comment } = options;
  const flags = {
    '-r': system,
    '-u': uid,
    '-g': group,
    '-G': groups?.join(','),
    '-d': home,
    '-m': createHome,
    '-M': createHome === false,
    '-s': shell,
    '-c': comment,
  };
  return ensure('passwd', name, flags, options);
}

/**
 * Creates a group with `groupadd`, unless there is one of that name.
 *
 * @returns Whether it created one.
 * @throws ProgramError with the status and the stderr of `groupadd` if it fails.
 * @shell ensure_group_exists
 * @example
 * ```ts no-run
 * await ensureGroupExists('backup', { system: true }); // e.g. false
 * ```
 */
export function ensureGroupExists(name: string, options: GroupOptions = {}): Promise<boolean> {
  return ensure('group', name, { '-r': options.system, '-g': options.gid }, options);
}

async function ensure(database: Database, name: string, flags: Flags, options: EnsureOptions): Promise<boolean> {
  checkName(name);
  const { root, extraArgs = [], signal } = options;
  const program = database === 'passwd' ? 'useradd' : 'groupadd';
  const extra = spelledOut(program, extraArgs);
  const target = targetOf(extra, root);
  // Under a prefix the program starts the file if there is none.
  const isNew = () => target.root !== root && !existsSync(resolveInRoot(`etc/${database}`, target));
  const isThere = () => !isNew() && isIn(database, name, target);
  if (isThere()) return false;
  const args = Object.entries<Flags[string]>({ '--root': root && resolve(root), ...flags }).flatMap(([flag, value]) =>
    value === true ? [flag] : value === false || value === undefined ? [] : [flag, String(value)],
  );
  args.push(...extra);
  const action = `create the ${database === 'passwd' ? 'user' : 'group'} ${name}${shown(args)}`;
  // In a real run useradd says so itself.
  const needed = database === 'passwd' && isDryRun(options) && !isNew() ? groupsIn(args) : [];
  const missing = needed.find((group) => !isIn('group', group, target));
  if (missing !== undefined && assumesEarlierStep(action, `group ${missing}`, options)) return true;
  const result = await change(action, options, () => runProgram(program, [...args, '--', name], { signal }));
  if (result === undefined || result.status === 0) return true;
  // Somebody else has just created it.
  if (result.status === NAME_IN_USE && isThere()) return false;
  throw new ProgramError(`create ${name}`, result);
}
