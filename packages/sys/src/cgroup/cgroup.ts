import type { Root } from '@shellac/core';
import { readUsualValue, readValue, toNumber } from '../files.ts';
import { type Controller, type Hierarchy, hierarchyOf } from './hierarchy.ts';

/** Version 1 says "no limit" with the largest number of pages that it can count, on 64 bits or on 32. */
const isUnlimited = (bytes: number) => bytes >= 2 ** 62 || bytes === (2 ** 31 - 1) * 4096;

interface Limit {
  value: number;
  /** The group that sets it, or the nearest to that which can be seen. */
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
  return cpuQuota(options)?.value;
}

export function cpuQuota(options: Root): Limit | undefined {
  return tightest('cpu', options, (folder, { version }) => {
    const file = `${folder}/${version === 2 ? 'cpu.max' : 'cpu.cfs_quota_us'}`;
    const [quota = 'max', period = readValue(`${folder}/cpu.cfs_period_us`, options)] =
      readValue(file, options)?.split(' ') ?? [];
    if (quota === 'max' || quota === '-1' || period === undefined) return undefined;
    return toNumber(quota, 'the quota', file) / toNumber(period, 'the period', file);
  });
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
  return tightest('memory', options, (folder, { version, isPartial }) => {
    const file = `${folder}/${version === 2 ? 'memory.max' : 'memory.limit_in_bytes'}`;
    const text = (version === 2 ? readValue : readUsualValue)(file, options) ?? 'max';
    const own = text === 'max' ? Number.POSITIVE_INFINITY : toNumber(text, 'the limit', file);
    // Version 1 also tells the limit of the groups above, which a container cannot see.
    const inherited = isPartial ? statistic(folder, 'hierarchical_memory_limit', options) : undefined;
    const bytes = Math.min(own, inherited ?? own);
    return isUnlimited(bytes) ? undefined : bytes;
  });
}

export function usedOf({ folder, version }: Limit, options: Root): number | undefined {
  const file = `${folder}/${version === 2 ? 'memory.current' : 'memory.usage_in_bytes'}`;
  const usage = readUsualValue(file, options);
  if (usage === undefined) return undefined;
  const cache = statistic(folder, version === 2 ? 'inactive_file' : 'total_inactive_file', options) ?? 0;
  return Math.max(0, toNumber(usage, 'the usage', file) - cache);
}

function statistic(folder: string, name: string, options: Root): number | undefined {
  const value = new RegExp(`^${name} (\\d+)`, 'm').exec(readValue(`${folder}/memory.stat`, options) ?? '')?.[1];
  return value === undefined ? undefined : Number(value);
}

/** The least limit of this process's group and those above it. Of equal ones the outermost counts, as it fills first. */
function tightest(
  controller: Controller,
  options: Root,
  limitIn: (folder: string, hierarchy: Hierarchy) => number | undefined,
): Limit | undefined {
  const hierarchy = hierarchyOf(controller, options);
  const { version, folders } = hierarchy;
  let least: Limit | undefined;
  for (const folder of folders) {
    const value = limitIn(folder, hierarchy);
    if (value !== undefined && value < (least?.value ?? Number.POSITIVE_INFINITY)) least = { value, folder, version };
  }
  return least;
}
