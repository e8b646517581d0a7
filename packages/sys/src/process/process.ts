import type { Root } from '@shellac/core';
import { has, lacksProc } from '../files.ts';
import { userNames } from '../user/names.ts';
import { commandOf, isPid, namesOf, type Row, readProcess, readProcesses } from './table.ts';

/** A running process. */
export interface ProcessInfo {
  /** Its id. */
  pid: number;
  /** Its parent's id. */
  ppid: number;
  /** Its effective user. */
  uid: number;
  /** That user's name, or id if it has none. */
  user: string;
  /** Its name, which the kernel cuts to 15 bytes. */
  name: string;
  /** Its command line, with a space for each control character, or `[name]` if it has none. */
  command: string;
  /** The bytes of memory that it has resident. */
  rss: number;
}

/** Options of {@link procAlive}. */
export interface AliveOptions extends Root {
  /** The name that the process must have, in case its id has been given to another. */
  name?: string | undefined;
}

/**
 * Tells whether some other process has a name. A name that the kernel has cut short is matched in full too.
 *
 * @param name - A string is the whole name. A `RegExp` is searched for in it.
 * @shell proc_running
 * @example
 * ```ts
 * procRunning('nginx'); // e.g. true
 * procRunning(/^php-fpm/); // e.g. false
 * ```
 */
export function procRunning(name: string | RegExp, options: Root = {}): boolean {
  return readProcesses(options).some((row) => hasName(row, name, options));
}

/**
 * Tells whether a process exists, whoever owns it. A zombie does not, but one that has lost only its first thread does.
 *
 * @shell proc_alive
 * @example
 * ```ts
 * procAlive(process.pid); // => true
 * procAlive(process.pid, { name: 'nginx' }); // => false
 * ```
 */
export function procAlive(pid: number, { name, ...options }: AliveOptions = {}): boolean {
  if (!isPid(pid)) return false;
  if (lacksProc(options) && name === undefined) return probe(pid) !== 'ESRCH';
  const row = readProcess(pid, options);
  if (row) return name === undefined || hasName(row, name, options);
  // With `hidepid`, /proc leaves out the processes of other users.
  return name === undefined && options.root === undefined && !has(`proc/${pid}`, options) && probe(pid) === 'EPERM';
}

/**
 * Gives the ids of the other processes whose command line has a match. A string is literal.
 *
 * @shell proc_pids_matching
 * @example
 * ```ts
 * procPidsMatching('nginx: worker'); // e.g. [812, 813]
 * ```
 */
export function procPidsMatching(pattern: string | RegExp, options: Root = {}): number[] {
  return procGrep(pattern, options).map(({ pid }) => pid);
}

/**
 * Describes the other processes whose command line has a match. A string is literal.
 *
 * @shell proc_grep
 * @example
 * ```ts
 * procGrep(/^postgres/).reduce((total, { rss }) => total + rss, 0); // e.g. 52428800
 * ```
 */
export function procGrep(pattern: string | RegExp, options: Root = {}): ProcessInfo[] {
  const nameOf = userNames(options);
  return readProcesses(options).flatMap((row) => {
    const { pid, ppid, uid, name, rss } = row;
    const command = commandOf(row, options);
    const matches = typeof pattern === 'string' ? command.includes(pattern) : command.search(pattern) >= 0;
    return matches ? [{ pid, ppid, uid, user: nameOf(uid), name, command, rss }] : [];
  });
}

/**
 * Gives the parent of a process, if there is such a process.
 *
 * @shell proc_parent
 * @example
 * ```ts
 * procParent() === process.ppid; // => true
 * ```
 */
export function procParent(pid: number = process.pid, options: Root = {}): number | undefined {
  return readProcess(pid, options)?.ppid;
}

/**
 * Gives the direct children of a process.
 *
 * @shell proc_children
 * @example
 * ```ts
 * procChildren(1); // e.g. [312, 340]
 * ```
 */
export function procChildren(pid: number = process.pid, options: Root = {}): number[] {
  return readProcesses(options).flatMap((row) => (row.ppid === pid ? [row.pid] : []));
}

function hasName(row: Row, wanted: string | RegExp, options: Root): boolean {
  return namesOf(row, options).some((name) =>
    typeof wanted === 'string' ? name === wanted : name.search(wanted) >= 0,
  );
}

/** The code with which the system would refuse to signal a process. */
function probe(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}
