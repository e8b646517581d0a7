import type { Root } from '@shellac/core';
import { percentOf } from '../figures.ts';
import { memTotal } from '../memory/memory.ts';
import { swapTotal } from '../memory/swap.ts';
import { uptime } from '../platform/uptime.ts';
import { userNames } from '../user/names.ts';
import { commandOf, otherPids, printable, type Row, readProcess, readProcesses, type Times, timesOf } from './table.ts';

/** A process and its share of something. */
export interface Hog {
  /** Its id. */
  pid: number;
  /** Its share. That of CPU time can pass 100, which is one CPU. */
  percent: number;
  /** Its command line or, for swap, its name. */
  command: string;
}

/** The processes that use the most of each thing, largest first. */
export interface Hogs {
  /** By CPU time. */
  cpu: Hog[];
  /** By resident memory. */
  mem: Hog[];
  /** By swap space. */
  swap: Hog[];
}

/** Options of the functions that rank processes. */
export interface HogOptions extends Root {
  /** How many to give. The default is 10. */
  count?: number | undefined;
}

/** What one user's processes use together. */
export interface UserUsage {
  /** The name of the user, or its id if it has none. */
  user: string;
  /** The bytes of address space. */
  virtualMemory: number;
  /** The sum of the shares that {@link cpuHogs} gives. */
  cpuPercent: number;
}

/**
 * Ranks the processes by CPU time, by memory and by swap space.
 *
 * @shell sys_hogs
 * @example
 * ```ts
 * hogs({ count: 3 }).mem.map(({ pid }) => pid); // e.g. [812, 340, 1]
 * ```
 */
export function hogs(options: HogOptions = {}): Hogs {
  return { cpu: cpuHogs(options), mem: memHogs(options), swap: swapHogs(options) };
}

/**
 * Ranks the processes by the share of their lifetime that they have spent on a CPU, as `ps` does.
 *
 * @shell cpuhogs
 * @example
 * ```ts
 * cpuHogs({ count: 1 }); // e.g. [{ pid: 812, percent: 12.5, command: 'postgres -D data' }]
 * ```
 */
export function cpuHogs(options: HogOptions = {}): Hog[] {
  const now = uptime(options);
  return rank(options, ({ pid }) => cpuPercent(timesOf(pid, options), now), commandOf);
}

/**
 * Ranks the processes by their share of the memory.
 *
 * @shell memhogs
 * @example
 * ```ts
 * memHogs({ count: 1 }); // e.g. [{ pid: 812, percent: 50, command: 'postgres -D data' }]
 * ```
 */
export function memHogs(options: HogOptions = {}): Hog[] {
  const total = memTotal(options);
  return rank(options, ({ rss }) => percentOf(rss, total), commandOf);
}

/**
 * Ranks the processes by their share of the swap space. Kernel threads are left out.
 *
 * @shell swaphogs
 * @example
 * ```ts
 * swapHogs({ count: 1 }); // e.g. [{ pid: 812, percent: 5, command: 'postgres' }]
 * ```
 */
export function swapHogs(options: HogOptions = {}): Hog[] {
  const total = swapTotal(options);
  return rank(
    options,
    ({ swap }) => swap && percentOf(swap, total),
    ({ name }) => printable(name),
  );
}

/**
 * Adds up what the processes of each user use, in the order of their names.
 *
 * @shell sys_what
 * @example
 * ```ts
 * what().map(({ user }) => user); // e.g. ['postgres', 'root']
 * ```
 */
export function what(options: Root = {}): UserUsage[] {
  const byUser = new Map<string, UserUsage>();
  for (const { user, virtualMemory, cpuPercent } of usages(options)) {
    const usage = byUser.get(user) ?? { user, virtualMemory: 0, cpuPercent: 0 };
    usage.virtualMemory += virtualMemory;
    usage.cpuPercent += cpuPercent;
    byUser.set(user, usage);
  }
  return [...byUser.values()].sort((a, b) => (a.user < b.user ? -1 : 1));
}

export type Usage = Pick<Row, 'pid' | 'name' | 'rss' | 'virtualMemory'> & { user: string; cpuPercent: number };

/** What each of the other processes uses, from one reading of the table. Most are the kernel's, and need one file. */
export function usages(options: Root): Usage[] {
  const [now, nameOf] = [uptime(options), userNames(options)];
  return otherPids(options).flatMap((pid) => {
    const times = timesOf(pid, options);
    const row = times?.kernelThread
      ? { uid: 0, name: times.kernelThread, rss: 0, virtualMemory: 0 }
      : readProcess(pid, options);
    if (!row) return [];
    const { uid, name, rss, virtualMemory } = row;
    return { pid, name, rss, virtualMemory, user: nameOf(uid), cpuPercent: cpuPercent(times, now) ?? 0 };
  });
}

/** The sort is stable, so of two equal shares the lower id comes first. */
function rank(
  { count = 10, ...options }: HogOptions,
  share: (row: Row) => number | undefined,
  describe: (row: Row, options: Root) => string,
): Hog[] {
  if (!Number.isInteger(count) || count < 0)
    throw new RangeError(`Cannot rank processes: the count must be an integer, 0 or more, got ${count}`);
  return readProcesses(options)
    .flatMap((row) => {
      const percent = share(row);
      return percent === undefined ? [] : [{ row, percent }];
    })
    .sort((a, b) => b.percent - a.percent)
    .slice(0, count)
    .map(({ row, percent }) => ({ pid: row.pid, percent, command: describe(row, options) }));
}

function cpuPercent(times: Times | undefined, now: number): number | undefined {
  return times && percentOf(times.cpuSeconds, now - times.startSeconds);
}
