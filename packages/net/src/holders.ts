import { readdirSync, readlinkSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';

/** A socket that no process holds any more, or yet. */
const NO_INODE = '0';

/** The codes for a process or a descriptor that has just gone, or is another user's. */
const CLOSED = ['ENOENT', 'ENOTDIR', 'ESRCH', 'EINVAL', 'ENAMETOOLONG', 'EACCES', 'EPERM'];

/** Finds the lowest pid that holds each socket. The kernel keeps no such list, so this looks until it has found all. */
export function holdersOf(inodes: ReadonlySet<string>, options: Root): Map<string, number> {
  const wanted = new Map([...inodes].flatMap((inode) => (inode === NO_INODE ? [] : [[`socket:[${inode}]`, inode]])));
  const holders = new Map<string, number>();
  const pids =
    wanted.size === 0 ? [] : readdirSync(resolveInRoot('proc', options)).filter((name) => /^\d+$/.test(name));
  for (const pid of pids.map(Number).sort((a, b) => a - b)) {
    const folder = resolveInRoot(`proc/${pid}/fd`, options);
    for (const fd of unlessClosed(() => readdirSync(folder)) ?? []) {
      const inode = wanted.get(unlessClosed(() => readlinkSync(`${folder}/${fd}`)) ?? '');
      if (inode !== undefined && !holders.has(inode)) holders.set(inode, pid);
      if (holders.size === wanted.size) return holders;
    }
  }
  return holders;
}

function unlessClosed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (CLOSED.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
