import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { type Root, resolveInRoot } from '@shellac/core';
import { decode } from '@shellac/core/internal';
import { TICKS_PER_SECOND } from '../figures.ts';
import { field, readIfPresent, sizeField, toNumber, unlessAbsent, unlessForbidden } from '../files.ts';

/** What `/proc` says of one process. Sizes are bytes. */
export interface Row {
  pid: number;
  ppid: number;
  uid: number;
  name: string;
  /** The kernel's letter for it, which is `Z` or `X` once it has ended. */
  state: string;
  threads: number;
  /** Where its command line and its executable are found. */
  folder: string;
  rss: number;
  virtualMemory: number;
  swap: number | undefined;
}

/** The seconds that a process has spent on a CPU, and those from boot to its start. */
export interface Times {
  cpuSeconds: number;
  startSeconds: number;
  /** Its name if it is a thread of the kernel, of which its other files have no more to tell. */
  kernelThread: string | undefined;
}

/** What the kernel puts after the path of a file that has been removed. */
export const DELETED = / \(deleted\)$/;

const MAX_NAME_BYTES = 15;
const PF_KTHREAD = 0x200000;

/** The id of every process that can be seen, in ascending order. */
export function readPids(options: Root): number[] {
  return readdirSync(resolveInRoot('proc', options))
    .flatMap((name) => (/^\d+$/.test(name) ? [Number(name)] : []))
    .sort((a, b) => a - b);
}

export function otherPids(options: Root): number[] {
  return readPids(options).filter((pid) => options.root !== undefined || pid !== process.pid);
}

/** Every process that has not ended, but for this one. */
export function readProcesses(options: Root): Row[] {
  return otherPids(options).flatMap((pid) => readProcess(pid, options) ?? []);
}

/** As {@link readRow}, but a zombie has none. */
export function readProcess(pid: number, options: Root): Row | undefined {
  const row = readRow(pid, options);
  return row && !/[ZX]/.test(row.state) ? row : undefined;
}

/** A process that has gone has no row, nor has one that is hidden from this user. */
export function readRow(pid: number, options: Root): Row | undefined {
  const status = isPid(pid) ? readOwn(`proc/${pid}`, 'status', options) : undefined;
  if (!status) return undefined;
  const threads = Number(field(status, 'Threads') ?? 1);
  const hasOthers = hasEnded(status) && threads > 1;
  const live = (hasOthers && otherThread(pid, options)) || { folder: `proc/${pid}`, status };
  const file = `${live.folder}/status`;
  return {
    pid,
    ppid: toNumber(field(status, 'PPid'), 'PPid', file),
    uid: toNumber(field(live.status, 'Uid')?.split(/\s+/)[1], 'Uid', file),
    name: nameIn(status),
    // Its threads are counted, even if they come and go too fast to be read.
    state: hasOthers && hasEnded(live.status) ? 'R' : (field(live.status, 'State')?.[0] ?? ''),
    threads,
    folder: live.folder,
    rss: sizeField(live.status, 'VmRSS', file) ?? 0,
    virtualMemory: sizeField(live.status, 'VmSize', file) ?? 0,
    swap: sizeField(live.status, 'VmSwap', file),
  };
}

export function timesOf(pid: number, options: Root): Times | undefined {
  const stat = readOwn(`proc/${pid}`, 'stat', options);
  if (!stat) return undefined;
  // The second field is the name, which may hold spaces and parentheses.
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2, stat.endsWith('\n') ? -1 : undefined).split(' ', 20);
  const figure = (number: number) => toNumber(fields[number - 3], `field ${number}`, `proc/${pid}/stat`);
  return {
    cpuSeconds: (figure(14) + figure(15)) / TICKS_PER_SECOND,
    startSeconds: figure(22) / TICKS_PER_SECOND,
    kernelThread: figure(9) & PF_KTHREAD ? stat.slice(stat.indexOf('(') + 1, nameEnd) : undefined,
  };
}

function hasEnded(status: string): boolean {
  return /^[ZX]/.test(field(status, 'State') ?? '');
}

/** A process whose first thread has ended looks like a zombie, and only its other threads tell of its memory. */
function otherThread(pid: number, options: Root): { folder: string; status: string } | undefined {
  const threads = unlessClosed(() => readdirSync(resolveInRoot(`proc/${pid}/task`, options)));
  for (const thread of threads ?? []) {
    const folder = `proc/${pid}/task/${thread}`;
    const own = readOwn(folder, 'status', options);
    if (own && !hasEnded(own)) return { folder, status: own };
  }
  return undefined;
}

/** The kernel escapes a newline and a backslash, and nothing else. */
function nameIn(status: string): string {
  const [, name = ''] = /^Name:\t?([^\n]*)/.exec(status) ?? [];
  return name.replace(/\\[n\\]/g, (found) => (found === '\\n' ? '\n' : '\\'));
}

/** One of a process's files, which is gone once the process is. */
export function readOwn(folder: string, file: string, options: Root): string | undefined {
  return unlessForbidden(() => readIfPresent(`${folder}/${file}`, options));
}

/** The command line, on one line and safe to show on a terminal. A kernel thread has only a name. */
export function commandOf({ folder, name }: Row, options: Root): string {
  return printable(readOwn(folder, 'cmdline', options)?.replace(/\0$/, '') || `[${name}]`);
}

/** Its arguments, exactly. A zombie and a kernel thread have none. */
export function argvOf({ folder }: Row, options: Root): string[] {
  let line = readOwn(folder, 'cmdline', options) ?? '';
  // Only a line that is not UTF-8 pays for the slower reading, which keeps its bytes.
  if (line.includes('\ufffd'))
    line = unlessClosed(() => decode(readFileSync(resolveInRoot(`${folder}/cmdline`, options)))) ?? '';
  if (line === '') return [];
  // A program that gives itself a title, such as `nginx: worker process`, fills the rest of the room with NULs.
  const [first = '', ...rest] = line.replace(/\0$/, '').split('\0');
  return first.includes(' ') && !rest.some(Boolean) ? [first] : [first, ...rest];
}

/** Its name, and what that may have been before the kernel cut it. */
export function namesOf(row: Row, options: Root): string[] {
  if (Buffer.byteLength(row.name) < MAX_NAME_BYTES) return [row.name];
  // A script comes after its interpreter and one option. A program may also rewrite its line, as `name: idle`.
  for (const word of [...argvOf(row, options).slice(0, 3), executableOf(row, options) ?? '']) {
    const names = [word, word.replace(/:? .*/s, '')]
      .map((path) => basename(path))
      .filter((name) => Buffer.from(name).toString('utf8', 0, MAX_NAME_BYTES) === row.name);
    if (names.length > 0) return [row.name, ...names];
  }
  return [row.name];
}

/** The path of its executable, which only its owner and root may learn. */
export function executableOf({ folder }: Row, options: Root): string | undefined {
  return linkOf(folder, 'exe', options)?.replace(DELETED, '');
}

/** Where one of a process's links leads. */
export function linkOf(folder: string, name: string, options: Root): string | undefined {
  // Deno gives a string, whatever is asked for.
  return unlessClosed(() => decode(Buffer.from(readlinkSync(`${resolveInRoot(folder, options)}/${name}`, 'buffer'))));
}

/** For what belongs to a process that may have gone, or be another user's. */
export function unlessClosed<T>(read: () => T): T | undefined {
  return unlessForbidden(() => unlessAbsent(read));
}

export function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, ' ');
}

export function isPid(pid: number): boolean {
  return Number.isInteger(pid) && pid > 0 && pid < 2 ** 31;
}
