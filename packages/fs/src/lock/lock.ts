import { statSync } from 'node:fs';
import { isDryRun } from '@shellac/core';
import { blockFor, elapsedMs, shared } from '@shellac/core/internal';
import { basename, dirname, exists, toBytes, toFsPath } from '@shellac/path';
import { naming } from '../file/errors.ts';
import { resolved } from '../file/place.ts';
import { descriptorAt } from '../write/descriptor.ts';
import { type Release, tryTake } from './mutex.ts';

/** Options of {@link withEditLock}. */
export interface EditLockOptions {
  /** How long to wait for another edit to end. The default is 60,000. */
  waitMs?: number | undefined;
}

const MAX_PAUSE_MS = 40;

/** Where the names that this thread holds are kept, so that every copy of the package in a program knows them. */
const HELD = 'shellac.fs.locks';

/**
 * Runs a function that reads, changes and writes a file, while every other edit or write of that file by shellac waits.
 * Calls may be nested. The file need not exist, but its folder must, except in a dry run.
 *
 * @param edit - It must be synchronous. That is what lets the edits of one process never wait for each other.
 * @throws Error with the code `ERR_FILE_LOCKED` if the wait is too long. `edit` has then not been called.
 *
 * @example
 * ```ts
 * writeFile('serial', '41');
 * withEditLock('serial', () => writeFile('serial', String(Number(readFile('serial')) + 1)));
 * readFile('serial'); // => '42'
 * ```
 */
export function withEditLock<Result>(
  path: string,
  edit: () => Result,
  { waitMs = 60_000 }: EditLockOptions = {},
): Result {
  if (!(waitMs >= 0)) throw new RangeError(`Cannot lock a file: the wait must be 0 or more, got ${waitMs}`);
  const held = heldNames();
  const taken = new Map<string, Release>();
  try {
    for (const name of namesOf(path)) {
      if (held.has(name)) continue;
      taken.set(name, take(name, path, waitMs));
      held.add(name);
    }
    const result = edit();
    if (!(result instanceof Promise)) return result;
    throw new TypeError(`Cannot keep ${JSON.stringify(path)} locked: the edit must be synchronous, got a promise`);
  } finally {
    for (const [name, release] of taken) {
      held.delete(name);
      release();
    }
  }
}

/** Whether this thread is within {@link withEditLock} for a file. */
export function isLockedHere(path: string): boolean {
  return heldNames().size > 0 && [...namesOf(path)].some((name) => heldNames().has(name));
}

function heldNames(): Set<string> {
  return shared(HELD, () => new Set());
}

/**
 * A file is known by its entry in its folder, which is the same before it exists and after it is replaced. One with
 * hard links has other entries, but is never replaced, so it is known by its inode too. A pipe or a device has no
 * content to lose and may keep a writer waiting, and a file that was removed while it was open has no entry.
 */
function* namesOf(path: string): Generator<string, void> {
  const stat = (file: string) => naming(path, () => statSync(toFsPath(file), { bigint: true, throwIfNoEntry: false }));
  const before = stat(path);
  if (before && (!before.isFile() || (before.nlink === 0n && descriptorAt(path)))) return;
  const target = resolved(path);
  // A step that was skipped may be the one to make the folder.
  if (!before && !exists(dirname(target)) && isDryRun()) return;
  const folder = naming(path, () => statSync(toFsPath(dirname(target)), { bigint: true }));
  yield `shellac-${folder.dev}-${folder.ino}-${digest(basename(target))}`;
  const file = stat(path);
  if (file && file.nlink > 1) yield `shellac-${file.dev}-${file.ino}`;
}

/** FNV-1a, as loading node:crypto takes longer than an edit. Two names with one digest would only take turns. */
function digest(name: string): number {
  return toBytes(name).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}

function take(name: string, path: string, waitMs: number): Release {
  const deadline = elapsedMs() + waitMs;
  for (let limitMs = 1; ; limitMs = Math.min(limitMs * 2, MAX_PAUSE_MS)) {
    const release = tryTake(name);
    if (release) return release;
    if (elapsedMs() >= deadline) {
      const message = `Cannot edit ${JSON.stringify(path)}: another process has had it locked for ${waitMs / 1000} s`;
      throw Object.assign(new Error(message), { code: 'ERR_FILE_LOCKED' });
    }
    blockFor(limitMs * (0.5 + Math.random()));
  }
}
