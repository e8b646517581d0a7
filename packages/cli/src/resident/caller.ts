import { readFileSync, readlinkSync, statSync } from 'node:fs';
import { toBytes } from '@shellac/path';

/** A file up to this size is read in a few milliseconds, which other callers can wait for. */
const MAX_FILE_BYTES = 1024 * 1024;

/** Paths that mean something else in each process. */
const PER_PROCESS = /\/dev\/(fd|std|tty)|\/proc\/(thread-)?self\b/;

/** The major device numbers of consoles, serial lines and pseudo-terminals. */
const TERMINAL_MAJORS = [4, 5, 136, 137, 138, 139, 140, 141, 142, 143];

/** Makes the caller's directory and variables this process's own, for the packages to find. */
export function becomeCaller(pid: number, variables: Record<string, string>): void {
  process.chdir(`/proc/${pid}/cwd`);
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(variables, name)) delete process.env[name];
  // Assigning TZ, even its old value, makes Node read the time zone again.
  for (const [name, value] of Object.entries(variables)) if (process.env[name] !== value) process.env[name] = value;
}

/** Takes on the caller's umask, and tells whether its limit on the size of files is ours too. */
export function canWriteAs(pid: number): boolean {
  const umask = /^Umask:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1];
  if (umask === undefined) return false;
  process.umask(umask);
  const sizeLimit = (who: number | string) =>
    /^Max file size +(\S+)/m.exec(readFileSync(`/proc/${who}/limits`, 'latin1'))?.[1];
  return sizeLimit(pid) === sizeLimit('self');
}

/** Whether a word names something that the helper would get wrong, or could be kept waiting by. */
export function needsOwnProcess(word: string, mayBeOpened: boolean): boolean {
  if (PER_PROCESS.test(word)) return true;
  if (!mayBeOpened || word.length > 4096) return false;
  try {
    const file = statSync(toBytes(word), { throwIfNoEntry: false });
    return file !== undefined && !file.isDirectory() && (!file.isFile() || file.size > MAX_FILE_BYTES);
  } catch {
    return false;
  }
}

export function isTerminal(pid: number, fd: number, folder: string): boolean {
  const link = `/proc/${pid}/fd/${fd}`;
  try {
    // For a moment after it has sent its request, the caller's stdout is still the pipe that it sent it to.
    for (let tries = 0; tries < 100_000 && readlinkSync(link) === `${folder}/requests`; tries++);
    const file = statSync(link);
    return file.isCharacterDevice() && TERMINAL_MAJORS.includes((file.rdev >> 8) & 0xfff);
  } catch {
    return false;
  }
}
