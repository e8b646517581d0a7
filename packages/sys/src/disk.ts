import { statfsSync } from 'node:fs';
import { type Root, readInRoot, resolveInRoot } from '@shellac/core';
import { percentOf } from './figures.ts';

/** A mounted file system. */
export interface Mount {
  /** The device, or whatever stands for one. */
  source: string;
  /** Where it is mounted. */
  target: string;
  /** The kind of file system, such as `ext4`. */
  type: string;
  /** Its mount options. */
  options: string[];
}

/** The space of a file system, in bytes. */
export interface DiskUsage {
  /** All of it. */
  total: number;
  /** What is in use. */
  used: number;
  /** What a user who is not root may still write. */
  available: number;
  /** What is used of what such a user can have, from 0 to 100, as `df` has it. */
  percent: number;
}

/**
 * Lists the mounted file systems, in the order in which they were mounted.
 *
 * @shell sys_mounts
 * @example
 * ```ts
 * mounts().find(({ target }) => target === '/proc')?.type; // => 'proc'
 * ```
 */
export function mounts(options: Root = {}): Mount[] {
  return (readInRoot('proc/mounts', options).match(/[^\n]+/g) ?? []).map((line) => {
    const [source = '', target = '', type = '', flags = ''] = line.split(' ');
    return {
      source: unescaped(source),
      target: unescaped(target),
      type: unescaped(type),
      options: flags.split(',').map(unescaped),
    };
  });
}

/**
 * Describes the space of the file system that holds a path.
 *
 * @shell sys_disk
 * @example
 * ```ts
 * disk('/var').percent; // e.g. 73.7
 * ```
 */
export function disk(path = '/', options: Root = {}): DiskUsage {
  const { bsize, blocks, bfree, bavail } = statfsSync(options.root === undefined ? path : resolveInRoot(path, options));
  const [used, available] = [(blocks - bfree) * bsize, bavail * bsize];
  return { total: blocks * bsize, used, available, percent: percentOf(used, used + available) };
}

function unescaped(text: string): string {
  return text.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(Number.parseInt(octal, 8)));
}
