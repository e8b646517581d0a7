import type { Root } from '@shellac/core';
import { unless } from '@shellac/core/internal';
import { known } from './figures.ts';
import { read, toNumber } from './files.ts';

/** The share of the time, from 0 to 100, in which work was held up. */
export interface Stall {
  /** Over about the last 10 seconds. */
  avg10: number;
  /** Over about the last minute. */
  avg60: number;
  /** Over about the last five minutes. */
  avg300: number;
  /** The time itself, since boot. */
  totalSeconds: number;
}

/** For each resource: `some` is when any process waited for it, and `full` when all that had work did. */
export interface Pressure {
  /** For a processor. Before Linux 5.13 there is no `full`, and since then it is 0 for a whole machine. */
  cpu: { some: Stall; full?: Stall };
  /** For memory to be reclaimed, or read back. */
  memory: { some: Stall; full?: Stall };
  /** For a disk. */
  io: { some: Stall; full?: Stall };
}

/** A kernel that was booted with `psi=0` may have the files, and refuse to read them. */
const SWITCHED_OFF = ['ENOENT', 'ENOTDIR', 'ENOTSUP', 'EOPNOTSUPP'];

/**
 * Tells how much the host's work waits for CPU, memory and I/O. There is no answer before Linux 4.20, or where the
 * kernel has been told not to keep count, as on RHEL by default.
 *
 * @shell sys_pressure
 * @example
 * ```ts
 * pressure()?.memory.some.avg60; // e.g. 0.12
 * ```
 */
export function pressure(options: Root = {}): Pressure | undefined {
  const stalls = (resource: string) =>
    parseStalls(read(`proc/pressure/${resource}`, options), `proc/pressure/${resource}`);
  return unless(SWITCHED_OFF, () => ({ cpu: stalls('cpu'), memory: stalls('memory'), io: stalls('io') }));
}

function parseStalls(text: string, file: string): Pressure['cpu'] {
  const stall = (kind: string): Stall => {
    const figure = (name: string) =>
      toNumber(new RegExp(`^${kind} (?:.* )?${name}=(\\S+)`, 'm').exec(text)?.[1], `${kind} ${name}`, file);
    return {
      avg10: figure('avg10'),
      avg60: figure('avg60'),
      avg300: figure('avg300'),
      totalSeconds: figure('total') / 1e6,
    };
  };
  return { some: stall('some'), ...known({ full: /^full /m.test(text) ? stall('full') : undefined }) };
}
