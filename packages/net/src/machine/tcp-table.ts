import { closeSync, openSync, readSync } from 'node:fs';
import { readIfPresent } from './files.ts';

const PAGE_BYTES = 4096;
const MAX_LINE_BYTES = 256;

const OTHER_THAN_LISTENER = /^ *\d+: \S+ \S+ (?!0A)\w\w /m;

/**
 * As much of this machine's table of TCP sockets as is needed, if that is less than all. To find those that do not listen
 * the kernel walks a hash table, which takes milliseconds even when it is empty.
 */
export function shortTable(family: 4 | 6, onlyListeners: boolean): string | undefined {
  const suffix = family === 6 ? '6' : '';
  const counts = readIfPresent(`proc/net/sockstat${suffix}`, {}) ?? '';
  const common = family === 4 ? counts : readIfPresent('proc/net/sockstat', {});
  const [, closing, allocated = '0'] = /^TCP: .* tw (\d+) alloc (\d+)/m.exec(common ?? '') ?? [];
  // A kernel that only imitates Linux, such as gVisor, counts nothing.
  if (allocated === '0') return undefined;
  const inUse = Number(/^TCP6?: inuse (\d+)/m.exec(counts)?.[1] ?? 0);
  if (inUse === 0 && (onlyListeners || closing === '0')) return '';
  return onlyListeners ? readListeners(`/proc/net/tcp${suffix}`) : undefined;
}

/** They come first. A read that leaves room for a line is the last, and one more would walk the hash table again. */
function readListeners(file: string): string {
  const [fd, page] = [openSync(file, 'r'), Buffer.alloc(PAGE_BYTES)];
  let text = '';
  try {
    for (let length = PAGE_BYTES; length > PAGE_BYTES - MAX_LINE_BYTES; ) {
      length = readSync(fd, page);
      const latest = text.lastIndexOf('\n') + 1;
      text += page.toString('latin1', 0, length);
      const other = text.slice(latest).search(OTHER_THAN_LISTENER);
      if (other >= 0) return text.slice(0, latest + other).trimEnd();
    }
  } finally {
    closeSync(fd);
  }
  return text.trimEnd();
}
