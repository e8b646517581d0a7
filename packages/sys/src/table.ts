import { readdirSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { field, readIfPresent, sizeField, toNumber, unlessForbidden } from './files.ts';

/** What `/proc` says of one process. Sizes are bytes. */
export interface Row {
  pid: number;
  ppid: number;
  uid: number;
  name: string;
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
  const file = `proc/${pid}/status`;
  const status = isPid(pid) ? readOwn(pid, 'status', options) : undefined;
  if (!status || /^[ZX]/.test(field(status, 'State') ?? '')) return undefined;
  return {
    pid,
    ppid: toNumber(field(status, 'PPid'), 'PPid', file),
    uid: toNumber(field(status, 'Uid')?.split(/\s+/)[1], 'Uid', file),
    name: nameIn(status),
    rss: sizeField(status, 'VmRSS', file) ?? 0,
    virtualMemory: sizeField(status, 'VmSize', file) ?? 0,
    swap: sizeField(status, 'VmSwap', file),
  };
}

/** The kernel escapes a newline and a backslash, and nothing else. */
function nameIn(status: string): string {
  const [, name = ''] = /^Name:\t?([^\n]*)/.exec(status) ?? [];
  return name.replace(/\\[n\\]/g, (found) => (found === '\\n' ? '\n' : '\\'));
}

/** One of a process's files, which is gone once the process is. */
export function readOwn(pid: number, file: string, options: Root): string | undefined {
  return unlessForbidden(() => readIfPresent(`proc/${pid}/${file}`, options));
}

/** The command line, on one line and safe to show on a terminal. A kernel thread has only a name. */
export function commandOf({ pid, name }: Row, options: Root): string {
  return printable(readOwn(pid, 'cmdline', options)?.replace(/\0$/, '') || `[${name}]`);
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
