import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { decode, encode } from './bytes.ts';

export function isReadable(path: string): boolean {
  return allows(path, 'r');
}

export function isExecutableFile(path: string): boolean {
  return allows(path, 'x') && statSync(encode(path), { throwIfNoEntry: false })?.isFile() === true;
}

/** The entries of a directory. One that cannot be listed has none. */
export function namesIn(directory: string): string[] {
  try {
    return readdirSync(encode(directory), 'buffer').map(decode);
  } catch {
    return [];
  }
}

/** Whether this process may read a path, or run or enter it. */
export function allows(path: string, access: 'r' | 'x'): boolean {
  // Deno's `access` guesses from the mode, and is wrong for root, a group, an ACL and a symlink.
  if (process.versions.deno) return path.isWellFormed() && existsSync(path) && shellPasses(`-${access}`, path);
  try {
    accessSync(encode(path), access === 'r' ? constants.R_OK : constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function shellPasses(...test: string[]): boolean {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync('/bin/sh', ['-c', 'test "$@"', 'sh', ...test], { stdio: 'ignore' }).status === 0;
}

/** Gives what a call does, or nothing if the system refuses it with one of `codes`. */
export function unless<T>(codes: readonly string[], call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
