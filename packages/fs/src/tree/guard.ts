import { readFileSync } from 'node:fs';
import { exists, fromBytes, isDirectory, isSameFile, isSymlink } from '@shellac/path';
import { entryOf, isInside, resolved } from '../file/place.ts';

const MOUNTS = '/proc/self/mountinfo';

/** Refuses to take away `/`, the home folder, or what holds that. A symlink to one of them is only a name. */
export function checkNotVital(action: string, path: string): void {
  const place = entryOf(path);
  const isVital = (folder: string) =>
    isInside(entryOf(folder), place) ||
    isInside(resolved(folder), place) ||
    // A bind mount gives a folder a second path.
    (!isSymlink(place) && isSameFile(folder, place));
  if (isVital('/')) throw refusal(action, 'be the root folder', path);
  if (homeFolders().some(isVital)) throw refusal(action, 'be or hold the home folder', path);
}

/** Refuses paths at or under which something is mounted. A bind mount can be told only from the kernel's list. */
export function checkNoMounts(action: string, paths: readonly string[]): void {
  if (!exists(MOUNTS)) return;
  const mounts = readFileSync(MOUNTS, 'latin1')
    .split('\n')
    .flatMap((line) => line.split(' ')[4] ?? [])
    .map((field) => field.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8))))
    .map((field) => fromBytes(Buffer.from(field, 'latin1')));
  for (const place of paths.map(entryOf)) {
    const mount = mounts.find((each) => isInside(each, place));
    if (mount !== undefined) throw mountRefusal(action, mount);
  }
}

export function mountRefusal(action: string, mount: string): Error {
  return refusal(action, 'be or hold a mount', mount);
}

/** That of `HOME`, and that of the account, which `sudo` and `env -i` make differ. */
export function homeFolders(): string[] {
  const homes = [process.env.HOME];
  try {
    homes.push(process.getBuiltinModule('node:os').userInfo().homedir);
  } catch {
    // A container may run under a uid that has no account.
  }
  return homes.flatMap((home) => (home && isDirectory(home) ? home : []));
}

function refusal(action: string, fault: string, path: string): Error {
  return new Error(`Cannot ${action}: it must not ${fault}, got ${JSON.stringify(path)}`);
}
