import { uptime as liveUptime, loadavg } from 'node:os';
import type { Root } from '@shellac/core';
import { lacksProc, read, toNumber } from '../files.ts';

/** How many processes were running or waiting to, on average. */
export interface Load {
  /** Over the last minute. */
  one: number;
  /** Over the last five minutes. */
  five: number;
  /** Over the last fifteen minutes. */
  fifteen: number;
}

/**
 * Gives the seconds since the host booted.
 *
 * @shell sys_uptime
 * @example
 * ```ts
 * uptime(); // e.g. 93784.52
 * ```
 */
export function uptime(options: Root = {}): number {
  return lacksProc(options)
    ? liveUptime()
    : toNumber(read('proc/uptime', options).split(/\s/)[0], 'the uptime', 'proc/uptime');
}

/**
 * Gives the time at which the host booted.
 *
 * @shell sys_boot_time
 * @example
 * ```ts
 * bootTime() < new Date(); // => true
 * ```
 */
export function bootTime(options: Root = {}): Date {
  return new Date(toNumber(/^btime (\S+)/m.exec(read('proc/stat', options))?.[1], 'btime', 'proc/stat') * 1000);
}

/**
 * Gives the load averages.
 *
 * @shell sys_load
 * @example
 * ```ts
 * load().five / cpuCount(); // e.g. 0.25
 * ```
 */
export function load(options: Root = {}): Load {
  const words = lacksProc(options)
    ? loadavg().map((each) => each.toFixed(2))
    : read('proc/loadavg', options).split(/\s/);
  const average = (at: number) => toNumber(words[at], 'a load average', 'proc/loadavg');
  return { one: average(0), five: average(1), fifteen: average(2) };
}
