import { fstatSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename } from 'node:path';
import { type Root, runProgramSync } from '@shellac/core';
import { executableOf, readProcess } from '../process/table.ts';
import { userNames } from './names.ts';

/** Options of {@link shell}. */
export interface ShellOptions extends Root {
  /** The process to start at. The default is the parent of this one. */
  pid?: number | undefined;
}

const SHELLS = ['bash', 'dash', 'ash', 'sh', 'ksh', 'ksh93', 'mksh', 'zsh', 'fish', 'csh', 'tcsh', 'busybox'];

/**
 * Gives the name of the effective user, whatever `USER` and `LOGNAME` say. A user with no name is given as its id.
 *
 * @shell sys_user
 * @example
 * ```ts
 * user(); // e.g. 'deploy'
 * ```
 */
export function user(options: Root = {}): string {
  const uid = process.geteuid?.() ?? -1;
  if (options.root !== undefined) return userNames(options)(uid);
  // Bun calls a user who has no name whatever `USER` says.
  if (process.versions.bun) return runProgramSync('id', ['-un']).stdout.trim() || String(uid);
  try {
    return userInfo().username;
  } catch {
    return String(uid);
  }
}

/**
 * Gives the person behind `sudo` or `doas`, or else the owner of the terminal on stdin. Anyone can set the variables that
 * say so, so for all but root it is {@link user}.
 *
 * @shell sys_real_user
 * @example
 * ```ts
 * realUser(); // e.g. 'deploy'
 * ```
 */
export function realUser(options: Root = {}): string {
  if (!isRoot()) return user(options);
  const named = process.env.SUDO_USER || process.env.DOAS_USER;
  if (named) return named;
  const stdin = fstatSync(0);
  const isTerminal = stdin.isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(0);
  return isTerminal ? userNames(options)(stdin.uid) : user(options);
}

/**
 * Tells whether the effective user is root.
 *
 * @shell is_root
 * @example
 * ```ts
 * isRoot(); // e.g. false
 * ```
 */
export function isRoot(): boolean {
  return process.geteuid?.() === 0;
}

/**
 * Gives the nearest shell among this process's ancestors, which need not be the one in `SHELL`. BusyBox is `ash`.
 *
 * @shell sys_shell
 * @example
 * ```ts
 * shell(); // e.g. 'bash'
 * ```
 */
export function shell({ pid = process.ppid, ...options }: ShellOptions = {}): string | undefined {
  const seen = new Set<number>();
  for (let each = readProcess(pid, options); each && !seen.has(each.pid); each = readProcess(each.ppid, options)) {
    seen.add(each.pid);
    const name = basename(executableOf(each, options) ?? '') || each.name;
    if (SHELLS.includes(name)) return name === 'busybox' ? 'ash' : name;
  }
  return undefined;
}
