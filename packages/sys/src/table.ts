import { readdirSync, readlinkSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { field, readIfPresent, sizeField, toNumber, unlessAbsent, unlessForbidden } from './files.ts';

/** What `/proc` says of one process. Sizes are bytes. */
export interface Row {
  pid: number;
  ppid: number;
  uid: number;
  name: string;
  /** Where its command line and its executable are found. */
  folder: string;
  rss: number;
  virtualMemory: number;
  swap: number | undefined;
}

/** Every process in ascending order, but for this one. */
export function readProcesses(options: Root): Row[] {
  return readdirSync(resolveInRoot('proc', options))
    .flatMap((name) => (/^\d+$/.test(name) ? [Number(name)] : []))
    .filter((pid) => options.root !== undefined || pid !== process.pid)
    .sort((a, b) => a - b)
    .flatMap((pid) => readProcess(pid, options) ?? []);
}

/** A process that has ended, even if it is still a zombie, has no row; nor has one that is hidden from this user. */
export function readProcess(pid: number, options: Root): Row | undefined {
  const status = isPid(pid) ? readOwn(`proc/${pid}`, 'status', options) : undefined;
  if (!status) return undefined;
  const live = hasEnded(status) ? otherThread(pid, status, options) : { folder: `proc/${pid}`, status };
  if (!live) return undefined;
  const file = `${live.folder}/status`;
  return {
    pid,
    ppid: toNumber(field(status, 'PPid'), 'PPid', file),
    uid: toNumber(field(live.status, 'Uid')?.split(/\s+/)[1], 'Uid', file),
    name: nameIn(status),
    folder: live.folder,
    rss: sizeField(live.status, 'VmRSS', file) ?? 0,
    virtualMemory: sizeField(live.status, 'VmSize', file) ?? 0,
    swap: sizeField(live.status, 'VmSwap', file),
  };
}

function hasEnded(status: string): boolean {
  return /^[ZX]/.test(field(status, 'State') ?? '');
}

/** A process whose first thread has ended looks like a zombie, and only its other threads tell of its memory. */
function otherThread(pid: number, status: string, options: Root): { folder: string; status: string } | undefined {
  if (!(Number(field(status, 'Threads')) > 1)) return undefined;
  const threads = unlessForbidden(() => unlessAbsent(() => readdirSync(resolveInRoot(`proc/${pid}/task`, options))));
  for (const thread of threads ?? []) {
    const folder = `proc/${pid}/task/${thread}`;
    const own = readOwn(folder, 'status', options);
    if (own && !hasEnded(own)) return { folder, status: own };
  }
  // Its threads are counted, even if they come and go too fast to be read.
  return { folder: `proc/${pid}`, status };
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

/** The path of its executable, which only its owner and root may learn. */
export function executableOf({ folder }: Row, options: Root): string | undefined {
  const path = unlessForbidden(() => unlessAbsent(() => readlinkSync(`${resolveInRoot(folder, options)}/exe`)));
  return path?.replace(/ \(deleted\)$/, '');
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function isPid(pid: number): boolean {
  return Number.isInteger(pid) && pid > 0 && pid < 2 ** 31;
}

/** Reads `/etc/passwd` once. The result gives the name of a user, or its id if it has none. */
export function userNames(options: Root): (uid: number) => string {
  const entries = [...(readIfPresent('etc/passwd', options) ?? '').matchAll(/^([^#+\-:\n][^:\n]*):[^:\n]*:(\d+):/gm)];
  // Reversed, so that of two names for one id the first is kept.
  const names = new Map(entries.reverse().map(([, name, uid]) => [Number(uid), name]));
  return (uid) => names.get(uid) ?? String(uid);
}
