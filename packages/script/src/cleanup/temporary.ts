import { chmodSync, lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { addScratch, variable } from '@shellac/core/internal';
import { toBytes } from '@shellac/path';
import { onExit } from './cleanup.ts';

/** Options of {@link tempFile} and {@link tempDir}. */
export interface TempOptions {
  /** How the name ends, such as `.json`. */
  suffix?: string | undefined;
  /** Where to create it. The default is `TMPDIR`, or else `/tmp`. */
  dir?: string | undefined;
  /** Leaves it there when the script ends. */
  keep?: boolean | undefined;
}

/**
 * Creates an empty file of mode 0600 with an unpredictable name, and gives its absolute path. It is removed when the
 * script ends, as by {@link onExit}.
 *
 * @shell script_temp_file
 * @example
 * ```ts
 * tempFile({ suffix: '.json', dir: '.' }); // e.g. '/srv/app/tmp.5f1c0e9a7b3d2c4e6f80.json'
 * ```
 */
export function tempFile(options: TempOptions = {}): string {
  return create(options, 0o600, (path, mode) => writeFileSync(path, '', { flag: 'wx', mode }));
}

/**
 * Creates a directory of mode 0700 with an unpredictable name, and gives its absolute path. It is removed with all
 * that it holds when the script ends, as by {@link onExit}. Symlinks in it are not followed.
 *
 * @shell script_temp_dir
 * @example
 * ```ts
 * const stage = tempDir({ dir: '.' });
 * await run(['cp', '/etc/passwd', stage]);
 * ```
 */
export function tempDir(options: TempOptions = {}): string {
  return create(options, 0o700, mkdirSync);
}

function create({ suffix = '', dir, keep }: TempOptions, mode: number, make: (path: Buffer, mode: number) => void) {
  if (suffix.includes('/')) {
    throw new RangeError(`Cannot make a temporary name: the suffix must have no slash, got ${JSON.stringify(suffix)}`);
  }
  const parent = dir || variable('TMPDIR') || '/tmp';
  const unique = Buffer.from(crypto.getRandomValues(new Uint8Array(10))).toString('hex');
  // Not `resolve`, which would take a `..` after a symlink for the wrong directory.
  const path = `${isAbsolute(parent) ? '' : process.cwd()}/${parent}/tmp.${unique}${suffix}`.replace(
    /\/(\.?\/)+/g,
    '/',
  );
  const bytes = toBytes(path);
  // Registered first, so that no signal can come between the two.
  const cancel = keep ? undefined : onExit(() => remove(bytes));
  try {
    make(bytes, mode);
  } catch (error) {
    cancel?.();
    throw error;
  }
  // The umask may have taken the owner's own permissions away.
  chmodSync(bytes, mode);
  addScratch(path);
  return path;
}

function remove(path: Buffer): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    unlock(path);
    // A command that has just been told to stop may still be writing here.
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Lets the owner empty each directory of a tree, as one unpacked from an archive may not. */
function unlock(root: Buffer): void {
  const pending = [root];
  for (const path of pending) {
    if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) continue;
    chmodSync(path, 0o700);
    for (const name of readdirSync(path, 'buffer')) pending.push(Buffer.concat([path, Buffer.from('/'), name]));
  }
}
