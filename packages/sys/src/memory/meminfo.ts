import { type Root, resolveInRoot } from '@shellac/core';
import { readAtOnce, sizeField, toNumber } from '../files.ts';

const FILE = 'proc/meminfo';

/** Reads `/proc/meminfo` once. The result gives the bytes of the first of `keys` that the kernel has. */
export function meminfo(options: Root): (...keys: string[]) => number {
  const text = readAtOnce(resolveInRoot(FILE, options));
  return (...keys) => {
    for (const key of keys) {
      const bytes = sizeField(text, key, FILE);
      if (bytes !== undefined) return bytes;
    }
    return toNumber(undefined, keys.join(' or '), FILE);
  };
}

/** In a container, lxcfs subtracts one limit or usage from another, and a result below zero wraps around. */
export function unwrapped(bytes: number): number {
  return bytes < 0 || bytes >= 2 ** 62 ? 0 : bytes;
}
