import { readdirSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { known } from '../figures.ts';
import { field, toNumber } from '../files.ts';
import { bootTime } from '../platform/uptime.ts';
import { userNames } from '../user/names.ts';
import {
  argvOf,
  DELETED,
  executableOf,
  isPid,
  linkOf,
  namesOf,
  type Row,
  readOwn,
  readPids,
  readRow,
  timesOf,
  unlessClosed,
} from './table.ts';

/** What a process is doing. `disk-sleep` is a wait that no signal ends, and `idle` that of a kernel thread. */
export type ProcessState =
  'running' | 'sleeping' | 'disk-sleep' | 'stopped' | 'tracing-stop' | 'zombie' | 'idle' | 'other';

/** A process. The last five fields come only from {@link processDetails}, and only if they may be read. */
export interface ProcessDetails {
  /** Its id. */
  pid: number;
  /** Its parent's id. */
  ppid: number;
  /** Its name: in full where its arguments or its executable tell what the kernel has cut to 15 bytes. */
  name: string;
  /** Its arguments, the program first. A zombie and a kernel thread have none. */
  argv: string[];
  /** Its effective user. */
  uid: number;
  /** That user's name, or id if it has none. */
  user: string;
  /** What it is doing. */
  state: ProcessState;
  /** When it started, to within a second. This moves when the clock is set. */
  startTime: Date;
  /** The seconds from boot to its start. With `pid`, this tells it from any later process. */
  startSeconds: number;
  /** The time that its threads have spent on a CPU, without that of its children. */
  cpuSeconds: number;
  /** The bytes of memory that it has resident. */
  rss: number;
  /** How many threads it has. */
  threads: number;
  /** Its current folder. */
  cwd?: string;
  /** The path of its program. */
  executable?: string;
  /** How many descriptors it has open, those of sockets and pipes included. */
  descriptors?: number;
  /** The descriptors that have a path. */
  openFiles?: OpenFile[];
  /** What it has read and written. */
  io?: ProcessIo;
}

/** A file that a process has open. */
export interface OpenFile {
  /** The descriptor. */
  fd: number;
  /** Its path, or the one that it had. */
  path: string;
  /** Whether it has been removed, so that its space comes back only when it is closed. */
  deleted: boolean;
}

/** The totals of a process and of the children that it has waited for. */
export interface ProcessIo {
  /** What was fetched from storage for it, which leaves out what the cache had. */
  readBytes: number;
  /** What it has given to be stored. */
  writeBytes: number;
  /** Its calls that read anything at all. */
  reads: number;
  /** Its calls that write. */
  writes: number;
}

/** Options of {@link processDetails}. */
export interface DetailsOptions extends Root {
  /** That of an earlier answer. If the id has since been given to another process, there is no answer. */
  startSeconds?: number | undefined;
}

const STATES: Record<string, ProcessState> = {
  R: 'running',
  S: 'sleeping',
  D: 'disk-sleep',
  T: 'stopped',
  t: 'tracing-stop',
  Z: 'zombie',
  X: 'zombie',
  I: 'idle',
};

/**
 * Lists every process in the order of their ids, zombies and this one included. One that ends meanwhile, or that
 * `hidepid` hides, is left out.
 *
 * @shell proc_list
 * @example
 * ```ts
 * processes().find(({ pid }) => pid === process.pid)?.ppid === process.ppid; // => true
 * processes().filter(({ state }) => state === 'zombie').length; // e.g. 0
 * ```
 */
export function processes(options: Root = {}): ProcessDetails[] {
  const describe = describer(options);
  return readPids(options).flatMap((pid) => describe(pid) ?? []);
}

/**
 * Describes one process, if there is such a one, with its folder, executable, open files and I/O. Only its owner and
 * root may learn those.
 *
 * @shell proc_details
 * @example
 * ```ts
 * processDetails(process.pid)?.cwd === process.cwd(); // => true
 * ```
 */
export function processDetails(
  pid: number,
  { startSeconds, ...options }: DetailsOptions = {},
): ProcessDetails | undefined {
  const found = isPid(pid) ? describer(options)(pid, (row) => privateFacts(row, options)) : undefined;
  return startSeconds === undefined || found?.startSeconds === startSeconds ? found : undefined;
}

function describer(options: Root) {
  const [bootMs, nameOf] = [bootTime(options).getTime(), userNames(options)];
  return (pid: number, more?: (row: Row) => Partial<ProcessDetails>): ProcessDetails | undefined => {
    const [times, row] = [timesOf(pid, options), readRow(pid, options)];
    if (!times || !row) return undefined;
    const { ppid, uid, rss, threads } = row;
    const details = {
      pid,
      ppid,
      name: namesOf(row, options).at(-1) ?? '',
      argv: argvOf(row, options),
      uid,
      user: nameOf(uid),
      state: STATES[row.state] ?? 'other',
      startTime: new Date(bootMs + Math.round(times.startSeconds * 1000)),
      cpuSeconds: times.cpuSeconds,
      startSeconds: times.startSeconds,
      rss,
      threads,
      ...more?.(row),
    };
    // If it has ended meanwhile, some of that may be missing, or belong to the next process to get its id.
    return timesOf(pid, options)?.startSeconds === times.startSeconds ? details : undefined;
  };
}

function privateFacts(row: Row, options: Root): Partial<ProcessDetails> {
  const folder = `${row.folder}/fd`;
  const fds = unlessClosed(() => readdirSync(resolveInRoot(folder, options)));
  const open = fds
    ?.map(Number)
    .sort((a, b) => a - b)
    .map((fd) => ({ fd, link: linkOf(folder, String(fd), options) }));
  // Root in a container may list the descriptors of a process that it may not inspect.
  const links = open?.length && open.every(({ link }) => link === undefined) ? undefined : open;
  return known({
    cwd: linkOf(row.folder, 'cwd', options)?.replace(DELETED, ''),
    executable: executableOf(row, options),
    descriptors: links?.filter(({ link }) => link !== undefined).length,
    openFiles: links?.flatMap(({ fd, link }) =>
      link?.startsWith('/') ? { fd, path: link.replace(DELETED, ''), deleted: DELETED.test(link) } : [],
    ),
    io: ioOf(row.pid, options),
  });
}

function ioOf(pid: number, options: Root): ProcessIo | undefined {
  const text = readOwn(`proc/${pid}`, 'io', options);
  if (!text) return undefined;
  const count = (key: string) => toNumber(field(text, key), key, `proc/${pid}/io`);
  return {
    readBytes: count('read_bytes'),
    writeBytes: count('write_bytes'),
    reads: count('syscr'),
    writes: count('syscw'),
  };
}
