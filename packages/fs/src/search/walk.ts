import { type EntryType, list, within } from '../file/listing.ts';
import { nameTest } from './name.ts';

/** Something that {@link walk} found. */
export interface Entry {
  /** The directory as it was given, a slash, and the way from there. */
  path: string;
  /** The last component of the path. */
  name: string;
  /** What it is itself: a symlink is never followed. */
  type: EntryType;
  /** 1 for an entry of the directory itself. */
  depth: number;
}

/** The options that {@link walk} and {@link count} share. */
export interface EntryOptions {
  /** Takes in names that start with a dot, and enters such folders. */
  all?: boolean | undefined;
  /** Keeps only the entries of this type. */
  type?: Exclude<EntryType, 'other'> | undefined;
  /** Keeps only the entries whose own name matches. A string is a glob for the whole name, as in `find -name`. */
  name?: string | RegExp | undefined;
  /** Is told of a folder below the directory that cannot be read, which is then skipped. By default that throws. */
  onError?: ((error: NodeJS.ErrnoException) => void) | undefined;
}

/** Options of {@link walk}. */
export interface WalkOptions extends EntryOptions {
  /** An entry whose name matches one of these is neither given nor entered. */
  prune?: readonly (string | RegExp)[] | undefined;
  /** The greatest depth to give. */
  maxDepth?: number | undefined;
}

/** Options of {@link count}. */
export interface CountOptions extends EntryOptions {
  /** Counts at any depth. */
  recursive?: boolean | undefined;
}

/**
 * Gives everything under a directory, depth first and in name order, each folder just before its contents. A folder is
 * read only when the iteration reaches it. The directory may be a symlink, but no symlink under it is followed.
 *
 * @throws RangeError if `maxDepth` is negative or has a fraction, or `type` is unknown.
 *
 * @shell fs_walk
 * @example
 * ```ts
 * for (const file of ['app/main.js', 'app/lib/db.js', 'app/node_modules/left-pad.js']) touch(file);
 *
 * const sources = walk('app', { name: '*.js', prune: ['node_modules'] });
 * Array.from(sources, ({ path }) => path); // => ['app/lib/db.js', 'app/main.js']
 * ```
 */
export function* walk(dir: string, options: WalkOptions = {}): Generator<Entry, void> {
  const { all, type, name, prune = [], maxDepth = Infinity, onError } = options;
  if (!(maxDepth >= 0) || Math.floor(maxDepth) !== maxDepth) {
    throw new RangeError(`Cannot walk a directory: the depth must be an integer, 0 or more, got ${maxDepth}`);
  }
  if (type !== undefined && !['file', 'directory', 'symlink'].includes(type)) {
    throw new RangeError(
      `Cannot walk a directory: the type must be file, directory or symlink, got ${JSON.stringify(type)}`,
    );
  }
  const hasName = name === undefined ? () => true : nameTest(name);
  const pruned = prune.map(nameTest);

  const pending: Entry[] = [];
  const enter = (folder: string, depth: number): void => {
    for (const { name, type } of list(folder).reverse()) {
      if (depth > maxDepth || (!all && name.startsWith('.')) || pruned.some((test) => test(name))) continue;
      pending.push({ path: within(folder, name), name, type, depth });
    }
  };

  enter(dir, 1);
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    if ((type === undefined || entry.type === type) && hasName(entry.name)) yield entry;
    if (entry.type !== 'directory' || entry.depth === maxDepth) continue;
    try {
      enter(entry.path, entry.depth + 1);
    } catch (error) {
      if (!onError) throw error;
      onError(error as NodeJS.ErrnoException);
    }
  }
}

/**
 * Counts the entries of a directory, choosing them as {@link walk} does.
 *
 * @shell fs_count
 * @example
 * ```ts
 * for (const file of ['queue/1.job', 'queue/.lock', 'queue/failed/2.job']) touch(file);
 *
 * count('queue'); // => 2
 * count('queue', { type: 'file' }); // => 1
 * count('queue', { name: '*.job', recursive: true }); // => 2
 * ```
 */
export function count(dir: string, { recursive, ...filters }: CountOptions = {}): number {
  let total = 0;
  for (const _ of walk(dir, { ...filters, maxDepth: recursive ? Infinity : 1 })) total++;
  return total;
}
