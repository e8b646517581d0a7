import { readdirSync, readlinkSync } from 'node:fs';
import { type Root, resolveInRoot } from '@shellac/core';
import { unless } from '@shellac/core/internal';

/** A socket that no process holds any more, or yet. */
const NO_INODE = '0';

const GONE = ['ENOENT', 'ENOTDIR', 'ESRCH', 'EINVAL', 'ENAMETOOLONG'];
const FORBIDDEN = ['EACCES', 'EPERM'];

/** Finds the lowest pid that holds each socket. The kernel keeps no such list, so this looks until it has found all. */
export function holdersOf(inodes: ReadonlySet<string>, options: Root): Map<string, number> {
  const wanted = new Map([...inodes].flatMap((inode) => (inode === NO_INODE ? [] : [[`socket:[${inode}]`, inode]])));
  const holders = new Map<string, number>();
  const pids =
    wanted.size === 0 ? [] : readdirSync(resolveInRoot('proc', options)).filter((name) => /^\d+$/.test(name));
  for (const pid of pids.map(Number).sort((a, b) => a - b)) {
    if (holders.size === wanted.size) break;
    for (const link of linksIn(resolveInRoot(`proc/${pid}/fd`, options))) {
      const inode = wanted.get(link);
      if (inode !== undefined && !holders.has(inode)) holders.set(inode, pid);
    }
  }
  return holders;
}

function linksIn(folder: string): string[] {
  const links: string[] = [];
  // An error costs many times what a link does, so the first that is about the process ends the search of it.
  unless([...GONE, ...FORBIDDEN], () => {
    for (const fd of readdirSync(folder)) unless(GONE, () => links.push(readlinkSync(`${folder}/${fd}`)));
  });
  return links;
}
