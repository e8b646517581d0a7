import { constants } from 'node:fs';
import { holdsExactly, readChunks } from '../file/chunks.ts';
import { linkStats } from '../file/inode.ts';
import { list, sortedByBytes, within } from '../file/listing.ts';
import { linkTarget } from '../file/place.ts';

/** One way in which two directories differ. */
export interface Difference {
  /** Relative to both directories. */
  path: string;
  /** `content` is for the bytes of a file, the target of a symlink or the numbers of a device. */
  kind: 'onlyFirst' | 'onlySecond' | 'content' | 'type';
}

/** Options of {@link dirCompare}. */
export interface CompareOptions {
  /** Descends, and compares types and content too. Modes, owners and times never count. */
  recursive?: boolean | undefined;
}

/**
 * Compares the names in two directories, hidden ones too, and gives the differences in the order of {@link walk}. A
 * folder that only one side has is one difference.
 *
 * @shell fs_dir_compare
 * @example
 * ```ts
 * writeFile('live/app.conf', 'port=80');
 * writeFile('next/app.conf', 'port=443');
 * writeFile('next/tls/key.pem', '');
 *
 * dirCompare('live', 'next'); // => [{ path: 'tls', kind: 'onlySecond' }]
 * dirCompare('live', 'next', { recursive: true })[0]; // => { path: 'app.conf', kind: 'content' }
 * ```
 */
export function dirCompare(first: string, second: string, { recursive }: CompareOptions = {}): Difference[] {
  const differences: Difference[] = [];
  const pending: { path: string; kind: Difference['kind'] | undefined }[] = [];
  const enter = (prefix: string, one: string, other: string): void => {
    const [ours, theirs] = [namesIn(one), namesIn(other)];
    for (const name of sortedByBytes(new Set([...ours, ...theirs])).reverse()) {
      const kind = !theirs.has(name) ? 'onlyFirst' : !ours.has(name) ? 'onlySecond' : undefined;
      if (kind || recursive) pending.push({ path: prefix + name, kind });
    }
  };

  enter('', first, second);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { path } = next;
    const [one, other] = [within(first, path), within(second, path)];
    const kind = next.kind ?? compare(one, other);
    if (kind === 'folders') enter(`${path}/`, one, other);
    else if (kind !== 'alike') differences.push({ path, kind });
  }
  return differences;
}

function namesIn(folder: string): Set<string> {
  return new Set(list(folder).map(({ name }) => name));
}

function compare(one: string, other: string): 'type' | 'content' | 'alike' | 'folders' {
  const [ours, theirs] = [linkStats(one), linkStats(other)];
  if ((ours.mode ^ theirs.mode) & BigInt(constants.S_IFMT)) return 'type';
  if (ours.isDirectory()) return 'folders';
  const isAlike = ours.isFile()
    ? ours.size === theirs.size && holdsExactly(one, readChunks(other))
    : ours.isSymbolicLink()
      ? linkTarget(one) === linkTarget(other)
      : ours.rdev === theirs.rdev;
  return isAlike ? 'alike' : 'content';
}
