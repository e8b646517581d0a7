import type { Root } from '@shellac/core';
import { percentOf } from '../figures.ts';
import { meminfo, unwrapped } from './meminfo.ts';

/** The swap space, in bytes. */
export interface SwapUsage {
  /** All of it. */
  total: number;
  /** What is in use. */
  used: number;
  /** What is not. */
  free: number;
  /** What is used, from 0 to 100. Without swap it is 0. */
  percent: number;
}

/**
 * Describes the swap space.
 *
 * @shell sys_swap
 * @example
 * ```ts
 * swap().percent; // e.g. 25
 * ```
 */
export function swap(options: Root = {}): SwapUsage {
  const size = meminfo(options);
  const total = unwrapped(size('SwapTotal'));
  const free = Math.min(unwrapped(size('SwapFree')), total);
  return { total, used: total - free, free, percent: percentOf(total - free, total) };
}

/**
 * Gives the bytes of swap space.
 *
 * @shell sys_swap_total
 * @example
 * ```ts
 * swapTotal(); // e.g. 2147483648
 * ```
 */
export function swapTotal(options: Root = {}): number {
  return unwrapped(meminfo(options)('SwapTotal'));
}

/**
 * Gives the bytes of swap space that are in use.
 *
 * @shell sys_swap_used
 * @example
 * ```ts
 * swapUsed(); // e.g. 536870912
 * ```
 */
export function swapUsed(options: Root = {}): number {
  return swap(options).used;
}

/**
 * Gives the bytes of swap space that are not in use.
 *
 * @shell sys_swap_free
 * @example
 * ```ts
 * swapFree(); // e.g. 1610612736
 * ```
 */
export function swapFree(options: Root = {}): number {
  return swap(options).free;
}

/**
 * Gives how much of the swap space is in use, from 0 to 100. Without swap it is 0.
 *
 * @shell sys_swap_percent
 * @example
 * ```ts
 * swapPercent(); // e.g. 25
 * ```
 */
export function swapPercent(options: Root = {}): number {
  return swap(options).percent;
}
