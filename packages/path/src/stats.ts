import { type BigIntStats, lstatSync, statSync } from 'node:fs';
import { toBytes } from './bytes.ts';

/** Asks the system about a path. As for `test`, a path that is absent or cannot be examined has no answer. */
export function examine<T>(path: string, ask: (name: Buffer) => T): T | undefined {
  if (typeof path !== 'string') throw new TypeError(`Cannot examine a path: it must be a string, got ${path}`);
  try {
    return ask(toBytes(path));
  } catch {
    return undefined;
  }
}

// Inode numbers and nanosecond times do not fit a double.
const EXACT = { bigint: true, throwIfNoEntry: false } as const;

export function stats(path: string): BigIntStats | undefined {
  return examine(path, (name) => statSync(name, EXACT));
}

export function linkStats(path: string): BigIntStats | undefined {
  return examine(path, (name) => lstatSync(name, EXACT));
}
