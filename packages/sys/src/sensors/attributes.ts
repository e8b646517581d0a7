import { readdirSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { readValue, unlessAbsent } from '../files.ts';

/** The names in a folder of `/sys`, with `temp2` before `temp10`. One that is absent has none. */
export function namesIn(folder: string, options: Root): string[] {
  const padded = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
  const names = unlessAbsent(() => readdirSync(resolveInRoot(folder, options))) ?? [];
  return names.sort((a, b) => (padded(a) < padded(b) ? -1 : 1));
}

/** What a driver says, if it will. One whose device is asleep or unplugged fails with any of a dozen codes. */
export function attribute(file: string, options: Root): string | undefined {
  try {
    return readValue(file, options);
  } catch {
    return undefined;
  }
}

export function integerAttribute(file: string, options: Root): number | undefined {
  const text = attribute(file, options) ?? '';
  return /^-?\d+$/.test(text) ? Number(text) : undefined;
}
