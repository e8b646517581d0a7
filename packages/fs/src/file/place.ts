import { mkdirSync, readlinkSync } from 'node:fs';
import { basename, canonical, dirname, exists, fromBytes, toFsPath } from '@shellac/path';
import { within } from './listing.ts';

/** The absolute path with all symlinks resolved, as far as it exists. */
export function resolved(path: string): string {
  return canonical(path, { allowMissing: true }) ?? path;
}

/** The absolute path of a name itself: symlinks are resolved in its folder, but it is not followed. */
export function entryOf(path: string): string {
  const name = basename(path);
  return ['', '/', '.', '..'].includes(name) ? resolved(path) : within(resolved(dirname(path)), name);
}

/** Whether a path is a folder or lies under it. Both must have been resolved. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(within(folder, ''));
}

export function linkTarget(link: string): string {
  return fromBytes(readlinkSync(toFsPath(link), { encoding: 'buffer' }));
}

export function makeParents(path: string): void {
  if (!exists(dirname(path))) mkdirSync(toFsPath(dirname(path)), { recursive: true });
}
