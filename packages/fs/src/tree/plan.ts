import { chmodSync, type Stats } from 'node:fs';
import { toFsPath } from '@shellac/path';
import { holdsExactly, readChunks } from '../file/chunks.ts';
import { codeOf, succeeds, systemError } from '../file/errors.ts';
import { inodeOf, lstatIfPresent, PERMISSION_BITS, SET_ID_BITS } from '../file/inode.ts';
import { within } from '../file/listing.ts';
import { entryOf, linkTarget, resolved } from '../file/place.ts';
import { Replacement } from '../write/replacement.ts';
import { clone, modeFor, type Original, settle } from './clone.ts';

type Step = () => void;

/** For each file with several hard links, the originals whose content it has or is to get. */
type Claims = Map<string, Set<string>>;

/** The steps that would make `to` a copy. There are none if it is one. */
export function plan(original: Original, to: string, claims = claimsOf(original)): Step[] {
  const { path, stats, children } = original;
  const old = lstatIfPresent(to);
  if (old) checkKinds(stats, old, to);
  if (old && stats.isSymbolicLink()) checkNotTarget(`copy ${path} to ${to}`, path, entryOf(to));
  if (!old || old.isSymbolicLink() || stats.isSymbolicLink()) {
    const isSame = old?.isSymbolicLink() && stats.isSymbolicLink() && linkTarget(path) === linkTarget(to);
    return isSame ? [] : [() => create(original, to)];
  }
  if (stats.isFile()) return planFile(original, to, old, claims);

  const mode = modeFor(stats, old);
  const steps = [...children].flatMap(([name, child]) => plan(child, within(to, name), claims));
  if (steps.length === 0 && (old.mode & PERMISSION_BITS) === mode) return [];
  // Whoever is to be shut out must not see the new entries first, and we must be able to write.
  const open = () => succeeds(['EPERM'], () => chmodSync(toFsPath(to), (old.mode & mode) | 0o700));
  return [open, ...steps, () => settle(stats, to)];
}

export function checkNotTarget(action: string, link: string, place: string): void {
  if (resolved(link) === place) throw new Error(`Cannot ${action}: a symlink must not replace its own target`);
}

export function checkKinds(original: Stats, old: Stats, to: string): void {
  if (old.isDirectory() !== original.isDirectory())
    throw systemError(old.isDirectory() ? 'EISDIR' : 'ENOTDIR', 'open', to);
  if (old.isFile() || old.isDirectory() || old.isSymbolicLink()) return;
  throw new Error(`Cannot replace ${JSON.stringify(to)}: it must not be a device, a FIFO or a socket`);
}

/** A file keeps its hard links, unless a change to it would spoil an original, or the copy of another. */
function planFile(original: Original, to: string, old: Stats, claims: Claims): Step[] {
  const { path, stats } = original;
  const claimants = old.nlink > 1 ? claim(claims, to, path) : undefined;
  const mode = modeFor(stats, old);
  const isAlike = holdsExactly(to, readChunks(path));
  if (isAlike && (old.mode & PERMISSION_BITS) === mode) return [];

  const write = (): void => {
    new Replacement(to, { mode: mode & ~SET_ID_BITS, managesMode: true }).fill(readChunks(path));
    settle(stats, to);
  };
  const update = isAlike ? () => chmodSync(toFsPath(to), mode) : write;
  // Only when the steps are taken have all the claims been made.
  return [() => (claimants && claimants.size > 1 ? clone(original, to) : update())];
}

function claimsOf({ path, stats, children }: Original, claims: Claims = new Map()): Claims {
  if (stats.isFile() && stats.nlink > 1) claim(claims, path, path);
  for (const child of children.values()) claimsOf(child, claims);
  return claims;
}

function claim(claims: Claims, file: string, original: string): Set<string> {
  const inode = inodeOf(file);
  const claimants = claims.get(inode) ?? new Set();
  claims.set(inode, claimants.add(inodeOf(original)));
  return claimants;
}

function create(original: Original, to: string): void {
  try {
    clone(original, to);
  } catch (error) {
    // Another process has made the folder meanwhile.
    if (!['ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '') || !lstatIfPresent(to)?.isDirectory()) throw error;
    for (const step of plan(original, to)) step();
  }
}
