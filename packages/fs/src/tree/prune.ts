import type { ChangeOptions } from '@shellac/core';
import { isSameFile } from '@shellac/path';
import { awaitsPath, changeFiles } from '../change/gate.ts';
import { lstatIfPresent } from '../file/inode.ts';
import { walk } from '../search/walk.ts';
import { checkNoMounts, checkNotVital, homeFolders } from './guard.ts';
import { erase } from './remove.ts';

/** Options of {@link prune}. It needs `keep` or `olderThanSeconds`, and with both an entry must meet both to go. */
export interface PruneOptions extends ChangeOptions {
  /** Counts only the entries whose name matches this glob. Hidden ones count only if it starts with a dot. */
  name?: string | undefined;
  /** How many of the newest stay. */
  keep?: number | undefined;
  /** Those that were modified within this time stay. */
  olderThanSeconds?: number | undefined;
}

/**
 * Removes the old entries of a folder, as {@link remove} does with `recursive`, and gives their paths in name order.
 * Their age is their own modification time, and of two with the same the later name is the newer.
 *
 * @throws Error for `/`, and for the home folder without `name`.
 *
 * @shell fs_prune
 * @example
 * ```ts
 * for (const day of [1, 2, 3]) touch(`backups/db-${day}.gz`);
 * prune('backups', { name: 'db-*.gz', keep: 2 }); // => ['backups/db-1.gz']
 * ```
 */
export function prune(dir: string, options: PruneOptions): string[] {
  const { name, keep = 0, olderThanSeconds } = options;
  checkLimits(options);
  if (awaitsPath(`prune ${dir}`, dir, options)) return [];
  if (['/', ...(name === undefined ? homeFolders() : [])].some((vital) => isSameFile(vital, dir))) {
    throw new Error(
      `Cannot prune a folder: it must not be the root folder, or without a name the home folder, got ${JSON.stringify(dir)}`,
    );
  }
  const entries = [...walk(dir, { name, all: name?.startsWith('.'), maxDepth: 1 })].flatMap(({ path, type }) => {
    const modifiedMs = lstatIfPresent(path)?.mtimeMs;
    return modifiedMs === undefined ? [] : { path, type, modifiedMs };
  });
  const kept = new Set(
    entries
      .toReversed()
      .sort((a, b) => b.modifiedMs - a.modifiedMs)
      .slice(0, keep),
  );
  const limitMs = olderThanSeconds === undefined ? Infinity : Date.now() - olderThanSeconds * 1000;
  const old = entries.filter((entry) => !kept.has(entry) && entry.modifiedMs < limitMs);
  const paths = old.map(({ path }) => path);
  if (paths.length === 0) return [];

  for (const { path, type } of old) if (type !== 'file') checkNotVital('prune an entry', path);
  checkNoMounts('prune an entry', paths);
  changeFiles({ action: `remove ${paths.join(', ')}`, entries: paths, make: () => paths.forEach(erase) }, options);
  return paths;
}

function checkLimits({ keep, olderThanSeconds }: PruneOptions): void {
  if (keep === undefined && olderThanSeconds === undefined) {
    throw new TypeError('Cannot prune a folder: it needs `keep` or `olderThanSeconds`, got neither');
  }
  if (keep !== undefined && !(Number.isInteger(keep) && keep >= 0)) {
    throw new RangeError(`Cannot prune a folder: the number to keep must be an integer, 0 or more, got ${keep}`);
  }
  if (olderThanSeconds !== undefined && !(Number.isFinite(olderThanSeconds) && olderThanSeconds >= 0)) {
    throw new RangeError(`Cannot prune a folder: the age must be a number, 0 or more, got ${olderThanSeconds}`);
  }
}
