import { chmodSync, statSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { awaitsPath, changeFiles } from '@shellac/fs/internal';
import { toFsPath } from '@shellac/path';

const ALL_BITS = 0o7777;

/** The bits that each letter stands for. Those of a class include the special one that `=` clears. */
const BITS: Readonly<Record<string, number>> = {
  u: 0o4700,
  g: 0o2070,
  o: 0o1007,
  a: ALL_BITS,
  r: 0o444,
  w: 0o222,
  x: 0o111,
};

/**
 * Changes the mode of a file, following a symlink.
 *
 * @param mode - A number, one to four octal digits, or clauses such as `u+x,go=r`. In a clause with no letter before
 * its sign, the umask limits the change.
 * @throws RangeError if `mode` is none of these.
 *
 * @shell speedrun_chmod
 * @example
 * ```ts
 * import { statSync } from 'node:fs';
 *
 * cled('backup', '');
 * chmod('backup', 0o640);
 * chmod('backup', 'u+x,g=');
 * statSync('backup').mode & 0o777; // => 0o700
 * ```
 */
export function chmod(path: string, mode: number | string, options: ChangeOptions = {}): void {
  const modeAfter = parseMode(mode);
  const action = `give ${path} mode ${typeof mode === 'number' ? mode.toString(8).padStart(4, '0') : mode}`;
  if (awaitsPath(action, path, options)) return;
  const file = toFsPath(path);
  const oldMode = () => statSync(file).mode & ALL_BITS;
  changeFiles({ action, file: path, make: () => chmodSync(file, modeAfter(oldMode)) }, options);
}

/** Gives the function that works out the new mode, which asks for the old only if it needs to. */
function parseMode(mode: number | string): (old: () => number) => number {
  if (typeof mode === 'number' && (mode & ALL_BITS) === mode) return () => mode;
  if (typeof mode === 'string' && /^[0-7]{1,4}$/.test(mode)) return () => Number.parseInt(mode, 8);
  const clauses = String(mode)
    .split(',')
    .map((clause) => /^([ugoa]*)([-+=])([rwx]*)$/.exec(clause));
  if (!clauses.every((clause) => clause !== null)) {
    throw new RangeError(
      `Cannot change a mode: it must be from 0 to 7777 in octal, or clauses such as u+x,go=r, got ${JSON.stringify(mode)}`,
    );
  }
  return (old) => clauses.reduce(applied, old());
}

function applied(mode: number, [, who = '', sign, permissions = '']: RegExpExecArray): number {
  const bits = bitsOf(permissions) & (bitsOf(who) || ~process.umask());
  if (sign === '+') return mode | bits;
  return sign === '-' ? mode & ~bits : (mode & ~bitsOf(who || 'a')) | bits;
}

function bitsOf(letters: string): number {
  return [...letters].reduce((bits, letter) => bits | (BITS[letter] ?? 0), 0);
}
