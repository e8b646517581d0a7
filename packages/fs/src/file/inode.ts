import { type BigIntStats, lstatSync, type Stats, statSync } from 'node:fs';
import { unless } from '@shellac/core/internal';
import { toFsPath } from '@shellac/path';
import { naming } from './errors.ts';

export const PERMISSION_BITS = 0o7777;
export const SET_ID_BITS = 0o6000;

export function linkStats(path: string): BigIntStats {
  return naming(path, () => lstatSync(toFsPath(path), { bigint: true }));
}

export function targetStats(path: string): BigIntStats {
  return naming(path, () => statSync(toFsPath(path), { bigint: true }));
}

/** What all the hard links of a file have in common. */
export function inodeOf(path: string): string {
  const { dev, ino } = linkStats(path);
  return `${dev}:${ino}`;
}

export function statIfPresent(path: string): Stats | undefined {
  return ifPresent(path, statSync);
}

export function lstatIfPresent(path: string): Stats | undefined {
  return ifPresent(path, lstatSync);
}

/** Not `throwIfNoEntry: false`, which on Node 24 also hides ENOTDIR. */
function ifPresent(path: string, stat: (path: string | Buffer) => Stats): Stats | undefined {
  return unless(['ENOENT'], () => naming(path, () => stat(toFsPath(path))));
}
