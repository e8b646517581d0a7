import { type StatsFs, statfsSync } from 'node:fs';
import { ProgramError, type Root, readInRoot, resolveInRoot, runProgramSync } from '@shellac/core';
import { percentOf } from '../figures.ts';
import { unescaped } from './mountinfo.ts';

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

/** The inodes of a file system, of which each file takes one. */
export interface InodeUsage {
  /** All of them. */
  total: number;
  /** Those in use. */
  used: number;
  /** Those left. */
  available: number;
  /** What is used, from 0 to 100. */
  percent: number;
}

/** The `statfs` type of FUSE and virtiofs, where a server chooses the size of a fragment. */
const FUSE = 0x65735546;

/** The types that may have large blocks, and count in them: Btrfs, Ceph, ext4, hugetlbfs, NFS, SquashFS, tmpfs, XFS, ZFS. */
const WHOLE_BLOCKS = [0x9123683e, 0xc36400, 0xef53, 0x958458f6, 0x6969, 0x73717368, 0x1021994, 0x58465342, 0x2fc12fc1];

const USUAL_BLOCK_BYTES = 4096;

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
 * @throws RequirementError if only the program `stat` can tell its unit, as on FUSE, and there is none.
 * @shell sys_disk
 * @example
 * ```ts
 * disk('/var').percent; // e.g. 73.7
 * ```
 */
export function disk(path = '/', options: Root = {}): DiskUsage {
  const place = placeOf(path, options);
  const stats = statfsSync(place);
  const { blocks, bfree, bavail } = stats;
  const unit = fragmentSize(place, stats);
  const [used, available] = [(blocks - bfree) * unit, bavail * unit];
  return { total: blocks * unit, used, available, percent: percentOf(used, used + available) };
}

/**
 * Describes the inodes of the file system that holds a path, if it has a fixed number of them. Btrfs has none.
 *
 * @shell sys_inodes
 * @example
 * ```ts
 * inodes('/var')?.percent; // e.g. 12.5
 * ```
 */
export function inodes(path = '/', options: Root = {}): InodeUsage | undefined {
  const { files: total, ffree: available } = statfsSync(placeOf(path, options));
  const used = total - available;
  return total > 0 && used >= 0 ? { total, used, available, percent: percentOf(used, total) } : undefined;
}

/** Without a root, a relative path starts at the current folder. */
function placeOf(path: string, options: Root): string {
  return options.root === undefined ? path : resolveInRoot(path, options);
}

/** Linux counts space in fragments, but Node may tell only the size of a block, which on virtiofs is 256 times as large. */
function fragmentSize(path: string, { type, bsize, frsize }: StatsFs & { frsize?: number }): number {
  const mayDiffer = type === FUSE || (bsize > USUAL_BLOCK_BYTES && !WHOLE_BLOCKS.includes(type));
  if (frsize || !mayDiffer || process.platform !== 'linux') return frsize || bsize;
  const result = runProgramSync('stat', ['-f', '-c', '%S', '--', path === '-' ? './-' : path], { locale: 'C' });
  if (result.status === 0 && /^\d+\n$/.test(result.stdout)) return Number(result.stdout) || bsize;
  throw new ProgramError(`measure the file system of ${JSON.stringify(path)}`, { ...result, status: 1 });
}
