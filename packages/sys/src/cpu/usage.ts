import type { IntervalOptions, Root } from '@shellac/core';
import { readTwice } from '@shellac/core/internal';
import { cpuQuota } from '../cgroup/cgroup.ts';
import { known, percentOf, TICKS_PER_SECOND } from '../figures.ts';
import { read, readValue, toNumber } from '../files.ts';

/** How processors' time was spent. The parts do not overlap, and that of virtual machines is within the first two. */
export interface CpuSplit {
  /** In programs. */
  user: number;
  /** In programs of a lowered priority. */
  nice: number;
  /** In the kernel. */
  system: number;
  /** With nothing to do. */
  idle: number;
  /** With nothing to do, while a process waited for a disk. */
  iowait: number;
  /** On interrupts. */
  irq: number;
  /** On the work that interrupts leave for later, such as the network's. */
  softirq: number;
  /** Waiting for the hypervisor to run this machine. */
  steal: number;
}

/** How much the quota of this process's control group has held it back. */
export interface Throttling {
  /** The periods, usually of 100 ms, in which it wanted to run. */
  periods: number;
  /** Those in which it used up its quota. */
  throttledPeriods: number;
  /** The time for which it was then held, added up over the processors. */
  throttledSeconds: number;
}

/** The seconds since boot, added up over the processors. */
export interface CpuTimes extends CpuSplit {
  /** The same for each processor that is online. */
  processors: (CpuSplit & { id: number })[];
  /** Since the group was made, if it has a quota. */
  throttling?: Throttling;
}

/** The shares of an interval, from 0 to 100. */
export interface CpuUsage extends CpuSplit {
  /** All but `idle` and `iowait`. */
  busy: number;
  /** The same for each processor that was online at both ends. */
  processors: (CpuSplit & { id: number; busy: number })[];
  /** Within the interval, if the group has a quota. */
  throttling?: Throttling;
}

/** In the order of `/proc/stat`. Old kernels have only the first four, or seven. */
const PARTS = ['user', 'nice', 'system', 'idle', 'iowait', 'irq', 'softirq', 'steal'] as const;

/**
 * Gives the seconds that the host's processors have spent in each way.
 *
 * @shell sys_cpu_times
 * @example
 * ```ts
 * cpuTimes().steal; // e.g. 108.68
 * ```
 */
export function cpuTimes(options: Root = {}): CpuTimes {
  const lines = [...read('proc/stat', options).matchAll(/^cpu(\d*) +(.*)/gm)];
  const processors = lines.flatMap(([, id, ticks]) => (id ? { id: Number(id), ...splitIn(ticks) } : []));
  const whole = splitIn(lines.find(([, id]) => !id)?.[2]);
  return { ...whole, processors, ...known({ throttling: throttlingOf(options) }) };
}

/**
 * Watches the host's processors, and gives the share of the time that they spent in each way. The kernel counts in
 * hundredths of a second, so a short interval is coarse, and within one of those every share may be 0.
 *
 * @shell sys_cpu_usage
 * @example
 * ```ts
 * (await cpuUsage({ intervalMs: 100 })).busy; // e.g. 12.5
 * ```
 */
export async function cpuUsage(options: Root & IntervalOptions = {}): Promise<CpuUsage> {
  const { first, second } = await readTwice(() => cpuTimes(options), options);
  const before = new Map(first.processors.map((each) => [each.id, each]));
  const pairs = second.processors.flatMap((now) => {
    const earlier = before.get(now.id);
    return earlier ? { earlier, now } : [];
  });
  const processors = pairs.map((pair) => ({ id: pair.now.id, ...shares([pair]) }));
  const throttling = first.throttling && second.throttling && throttlingBetween(first.throttling, second.throttling);
  // The kernel's own total jumps when a processor comes or goes.
  const whole = shares(pairs.length > 0 ? pairs : [{ earlier: first, now: second }]);
  return { ...whole, processors, ...known({ throttling }) };
}

function shares(pairs: readonly { earlier: CpuSplit; now: CpuSplit }[]): CpuSplit & { busy: number } {
  // The kernel takes back some of `iowait` and `steal` now and then.
  const spent = split((part) => pairs.reduce((sum, { earlier, now }) => sum + ticksOf(now[part] - earlier[part]), 0));
  const total = PARTS.reduce((sum, part) => sum + spent[part], 0);
  return {
    busy: percentOf(total - spent.idle - spent.iowait, total),
    ...split((part) => percentOf(spent[part], total)),
  };
}

function ticksOf(seconds: number): number {
  return Math.max(0, Math.round(seconds * TICKS_PER_SECOND));
}

function splitIn(line = ''): CpuSplit {
  const ticks = line.trim().split(/ +/);
  return split((part, at) => toNumber(ticks[at] ?? (at < 4 ? undefined : '0'), part, 'proc/stat') / TICKS_PER_SECOND);
}

function split(valueFor: (part: keyof CpuSplit, at: number) => number): CpuSplit {
  return Object.fromEntries(PARTS.map((part, at) => [part, valueFor(part, at)])) as Record<keyof CpuSplit, number>;
}

/** The group with the tightest quota is the one that is throttled, which may be above this process's own. */
function throttlingOf(options: Root): Throttling | undefined {
  const quota = cpuQuota(options);
  const text = quota && readValue(`${quota.folder}/cpu.stat`, options);
  if (!text?.includes('nr_periods')) return undefined;
  const count = (name: string) =>
    toNumber(new RegExp(`^${name} (\\d+)`, 'm').exec(text)?.[1], name, `${quota?.folder}/cpu.stat`);
  return {
    periods: count('nr_periods'),
    throttledPeriods: count('nr_throttled'),
    throttledSeconds: quota?.version === 2 ? count('throttled_usec') / 1e6 : count('throttled_time') / 1e9,
  };
}

function throttlingBetween(earlier: Throttling, now: Throttling): Throttling {
  const growth = (name: keyof Throttling) => Math.max(0, now[name] - earlier[name]);
  return {
    periods: growth('periods'),
    throttledPeriods: growth('throttledPeriods'),
    throttledSeconds: growth('throttledSeconds'),
  };
}
