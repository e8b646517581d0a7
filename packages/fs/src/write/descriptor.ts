import { constants, readFileSync, readlinkSync, statSync } from 'node:fs';
import { basename, canonical, dirname, exists, isAbsolute, isSymlink } from '@shellac/path';
import { withOpen } from '../file/chunks.ts';
import { within } from '../file/listing.ts';
import { linkTarget } from '../file/place.ts';

/** An open file of some process, as a path such as `/dev/stderr` names it. */
export interface Descriptor {
  /** Its number, if it is this process's and a write to it would overwrite nothing. */
  fd: number | undefined;
  isWritable: boolean;
}

const ENTRY = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Linux, too, takes a longer chain of symlinks for a loop. */
const MAX_LINKS = 40;

/** The descriptor that a path names, itself or through symlinks. */
export function descriptorAt(path: string): Descriptor | undefined {
  let link = path;
  for (let links = 0; links < MAX_LINKS && (isSymlink(link) || /^\/dev\/fd\/\d+$/.test(link)); links++) {
    const folder = canonical(dirname(link)) ?? dirname(link);
    const [entry, pid, fd] = ENTRY.exec(within(folder, basename(link))) ?? [];
    if (entry) return describe(entry, pid, Number(fd));
    const target = linkTarget(link);
    link = isAbsolute(target) ? target : within(folder, target);
  }
  return undefined;
}

/**
 * Opens a path to add to its end. A descriptor of ours is used as it is: a socket cannot be opened again, and whoever
 * shares the position in a file must go on after what we add.
 */
export function withEnd<T>(path: string, use: (fd: number) => T): T {
  const fd = descriptorAt(path)?.fd;
  return fd === undefined ? withOpen(path, 'a', use) : use(fd);
}

function describe(entry: string, pid: string | undefined, fd: number): Descriptor | undefined {
  if (!exists(entry)) return undefined;
  // Without /proc, opening the entry duplicates the descriptor.
  if (pid === undefined) return { fd: undefined, isWritable: true };
  const info = readFileSync(entry.replace('/fd/', '/fdinfo/'), 'latin1');
  const flags = Number.parseInt(/^flags:\s*(\d+)/m.exec(info)?.[1] ?? '', 8);
  const isWritable = (flags & (constants.O_WRONLY | constants.O_RDWR)) !== 0;
  if (!isWritable || pid !== readlinkSync('/proc/self')) return { fd: undefined, isWritable };
  const stats = statSync(entry);
  // Deno cannot use an inherited descriptor above 2, and opening a pipe or a log again comes to the same.
  const canReopen = stats.isFile() ? flags & constants.O_APPEND : !stats.isSocket();
  if (process.versions.deno && fd > 2 && canReopen) return { fd: undefined, isWritable };
  const isAtEnd =
    !stats.isFile() || flags & constants.O_APPEND || Number(/^pos:\s*(\d+)/.exec(info)?.[1]) === stats.size;
  return { fd: isAtEnd ? fd : undefined, isWritable };
}
