import type { Root } from '@shellac/core';
import { readValue, toNumber } from './files.ts';

/** Version 1 says "no limit" with the largest number of pages that it can count. */
const NO_MEMORY_LIMIT = 2 ** 62;

/** The line of `/proc/self/cgroup` by which a controller has a version 1 hierarchy, and this process's group in that. */
const OWN_HIERARCHY = { cpu: /[:,]cpu(?:,[\w,]+)?:(.*)/, memory: /[:,]memory(?:,[\w,]+)?:(.*)/ };

interface Limit {
  value: number;
  /** The group that sets it. */
  folder: string;
  version: 1 | 2;
}

/**
 * Gives how many CPUs' worth of time this process's container may use, if it has a quota.
 *
 * @shell sys_cpu_limit
 * @example
 * ```ts
 * cpuLimit(); // e.g. 1.5
 * ```
 */
export function cpuLimit(options: Root = {}): number | undefined {
  return tightest('cpu', options, (folder, version) => {
    const file = `${folder}/${version === 2 ? 'cpu.max' : 'cpu.cfs_quota_us'}`;
    const [quota = 'max', period = readValue(`${folder}/cpu.cfs_period_us`, options)] =
      readValue(file, options)?.split(' ') ?? [];
    if (quota === 'max' || quota === '-1' || period === undefined) return undefined;
    return toNumber(quota, 'the quota', file) / toNumber(period, 'the period', file);
  })?.value;
}

/**
 * Gives how many bytes of memory this process's container may use, if it has a limit.
 *
 * @shell sys_mem_limit
 * @example
 * ```ts
 * memLimit(); // e.g. 536870912
 * ```
 */
export function memLimit(options: Root = {}): number | undefined {
  return memoryLimit(options)?.value;
}

/**
 * Gives how many bytes count against {@link memLimit}. The file cache that the kernel can drop does not.
 *
 * @shell sys_mem_limit_used
 * @example
 * ```ts
 * memLimitUsed(); // e.g. 157286400
 * ```
 */
export function memLimitUsed(options: Root = {}): number | undefined {
  const limit = memoryLimit(options);
  return limit && usedOf(limit, options);
}

export function memoryLimit(options: Root): Limit | undefined {
  return tightest('memory', options, (folder, version) => {
    const file = `${folder}/${version === 2 ? 'memory.max' : 'memory.limit_in_bytes'}`;
    const text = readValue(file, options) ?? 'max';
    const bytes = text === 'max' ? NO_MEMORY_LIMIT : toNumber(text, 'the limit', file);
    return bytes < NO_MEMORY_LIMIT ? bytes : undefined;
  });
}

export function usedOf({ folder, version }: Limit, options: Root): number | undefined {
  const file = `${folder}/${version === 2 ? 'memory.current' : 'memory.usage_in_bytes'}`;
  const usage = readValue(file, options);
  if (usage === undefined) return undefined;
  const inactive = version === 2 ? /^inactive_file (\d+)/m : /^total_inactive_file (\d+)/m;
  const [, cache = 0] = inactive.exec(readValue(`${folder}/memory.stat`, options) ?? '') ?? [];
  return Math.max(0, toNumber(usage, 'the usage', file) - Number(cache));
}

/** The least limit of this process's group and those above it. Of equal ones the outermost counts, as it fills first. */
function tightest(
  controller: keyof typeof OWN_HIERARCHY,
  options: Root,
  limitIn: (folder: string, version: 1 | 2) => number | undefined,
): Limit | undefined {
  const lines = readValue('proc/self/cgroup', options) ?? '';
  const own = OWN_HIERARCHY[controller].exec(lines);
  const [, group = ''] = own ?? /^0::(.*)/m.exec(lines) ?? [];
  const version = own ? 1 : 2;
  let folder = own ? `sys/fs/cgroup/${controller}` : 'sys/fs/cgroup';
  let least: Limit | undefined;
  // A group outside this process's cgroup namespace starts with `..`, and cannot be seen.
  for (const name of ['', ...(group.startsWith('/..') ? [] : (group.match(/\/[^/]+/g) ?? []))]) {
    folder += name;
    const value = limitIn(folder, version);
    if (value !== undefined && value < (least?.value ?? Number.POSITIVE_INFINITY)) least = { value, folder, version };
  }
  return least;
}
