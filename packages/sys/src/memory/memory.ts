import { totalmem } from 'node:os';
import type { Root } from '@shellac/core';
import { memoryLimit, usedOf } from '../cgroup/cgroup.ts';
import { known, percentOf } from '../figures.ts';
import { lacksProc } from '../files.ts';
import { meminfo, unwrapped } from './meminfo.ts';

/** The memory of the host, in bytes, and of this process's container if that has a limit. */
export interface MemoryUsage {
  /** All that the kernel can use. */
  total: number;
  /** What programs could still have without swapping. */
  available: number;
  /** The total less what is available. */
  used: number;
  /** What is not in use at all, even as a cache. */
  free: number;
  /** What is used, from 0 to 100. */
  percent: number;
  /** The container's limit. */
  limit?: number;
  /** What counts against that limit. */
  limitUsed?: number;
}

/**
 * Describes the memory. Even in a container the figures are those of the host, but for `limit` and `limitUsed`.
 *
 * @shell sys_mem
 * @example
 * ```ts
 * const { percent, available } = mem();
 * percent > 90 && available < 2 ** 30; // e.g. false
 * ```
 */
export function mem(options: Root = {}): MemoryUsage {
  const size = meminfo(options);
  const host = usage(size);
  const limit = memoryLimit(options);
  return limit ? { ...host, ...known({ limit: limit.value, limitUsed: usedOf(limit, options) }) } : host;
}

/**
 * Gives the bytes of memory that the kernel can use.
 *
 * @shell sys_mem_total
 * @example
 * ```ts
 * memTotal(); // e.g. 8192000000
 * ```
 */
export function memTotal(options: Root = {}): number {
  return lacksProc(options) ? totalmem() : meminfo(options)('MemTotal');
}

/**
 * Gives the bytes that programs could still have without swapping. A kernel before 3.14 knows only what is free.
 *
 * @shell sys_mem_available
 * @example
 * ```ts
 * memAvailable(); // e.g. 6144000000
 * ```
 */
export function memAvailable(options: Root = {}): number {
  return availableOf(meminfo(options));
}

/**
 * Gives the bytes of memory that are not available.
 *
 * @shell sys_mem_used
 * @example
 * ```ts
 * memUsed(); // e.g. 2048000000
 * ```
 */
export function memUsed(options: Root = {}): number {
  return usage(meminfo(options)).used;
}

/**
 * Gives the bytes of memory that are not in use at all, even as a cache.
 *
 * @shell sys_mem_free
 * @example
 * ```ts
 * memFree(); // e.g. 1024000000
 * ```
 */
export function memFree(options: Root = {}): number {
  return freeOf(meminfo(options));
}

/**
 * Gives how much of the memory is not available, from 0 to 100.
 *
 * @shell sys_mem_percent
 * @example
 * ```ts
 * memPercent(); // e.g. 25
 * ```
 */
export function memPercent(options: Root = {}): number {
  return usage(meminfo(options)).percent;
}

function availableOf(size: ReturnType<typeof meminfo>): number {
  const available = unwrapped(size('MemAvailable', 'MemFree'));
  // lxcfs may add the host's cache to a container's figure. Then, as for `free`, only what is free is sure.
  return available > size('MemTotal') ? freeOf(size) : available;
}

function freeOf(size: ReturnType<typeof meminfo>): number {
  return Math.min(unwrapped(size('MemFree')), size('MemTotal'));
}

function usage(size: ReturnType<typeof meminfo>): MemoryUsage {
  const [total, available] = [size('MemTotal'), availableOf(size)];
  return {
    total,
    available,
    used: total - available,
    free: freeOf(size),
    percent: percentOf(total - available, total),
  };
}
