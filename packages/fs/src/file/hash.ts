import { toBytes } from '@shellac/path';
import { walk } from '../search/walk.ts';
import { readChunks } from './chunks.ts';
import { sortedByBytes, within } from './listing.ts';

/** The digests that {@link hash} can make. */
export type HashAlgorithm = 'md5' | 'sha1' | 'sha256' | 'sha512';

/** Options of {@link hash}. */
export interface HashOptions {
  /** The default is `sha256`. */
  algorithm?: HashAlgorithm | undefined;
  /**
   * Takes a directory, and digests one line, `DIGEST  ./RELATIVE/PATH`, for each regular file under it, in the order of
   * the bytes of those paths. Hidden files count; symlinks, modes and times do not.
   */
  tree?: boolean | undefined;
}

const ALGORITHMS: readonly HashAlgorithm[] = ['md5', 'sha1', 'sha256', 'sha512'];

/**
 * Gives the digest of a file of any size, or of a tree of files, in lower-case hex.
 *
 * @throws RangeError if the algorithm is unknown.
 *
 * @shell fs_hash
 * @example
 * ```ts
 * writeFile('site/index.html', 'abc');
 * hash('site/index.html', { algorithm: 'md5' }); // => '900150983cd24fb0d6963f7d28e17f72'
 *
 * const before = hash('site', { tree: true });
 * touch('site/robots.txt');
 * hash('site', { tree: true }) === before; // => false
 * ```
 */
export function hash(path: string, { algorithm = 'sha256', tree }: HashOptions = {}): string {
  if (!ALGORITHMS.includes(algorithm)) {
    throw new RangeError(
      `Cannot hash: the algorithm must be one of ${ALGORITHMS.join(', ')}, got ${JSON.stringify(algorithm)}`,
    );
  }
  const digest = process.getBuiltinModule('node:crypto').createHash(algorithm);
  for (const piece of tree ? manifest(path, algorithm) : readChunks(path)) digest.update(piece);
  return digest.digest('hex');
}

function* manifest(dir: string, algorithm: HashAlgorithm): Generator<Buffer, void> {
  const files = Array.from(walk(dir, { all: true, type: 'file' }), ({ path }) => path);
  const { length } = within(dir, '');
  for (const file of sortedByBytes(files)) yield toBytes(`${hash(file, { algorithm })}  ./${file.slice(length)}\n`);
}
