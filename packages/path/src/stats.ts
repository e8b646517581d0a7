import { type BigIntStats, lstatSync, statSync } from 'node:fs';
import { toFsPath } from './bytes.ts';

/** Asks the system about a path. As for `test`, a path that is absent or cannot be examined has no answer. */
export function examine<T>(path: string, ask: (name: string | Buffer) => T): T | undefined {
  if (typeof path !== 'string') throw new TypeError(`Cannot examine a path: it must be a string, got ${path}`);
  const name = toFsPath(path);
  try {
    return ask(name);
  } catch (error) {
    // Deno's error for an answer that is not UTF-8.
    if ((error as Error).name === 'InvalidData') throw error;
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
