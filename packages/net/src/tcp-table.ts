import { closeSync, openSync, readSync } from 'node:fs';
import { readIfPresent } from './files.ts';

/** Less than a line, so that the kernel looks for no more sockets than it must. */
const PIECE_BYTES = 128;

const LISTENER = /^ *\d+: \S+ \S+ 0A /;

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

/** They come first. */
function readListeners(file: string): string {
  const [fd, piece] = [openSync(file, 'r'), Buffer.alloc(PIECE_BYTES)];
  const lines: string[] = [];
  try {
    for (let rest = '', length = readSync(fd, piece); length > 0; length = readSync(fd, piece)) {
      const [line = '', next] = (rest + piece.toString('latin1', 0, length)).split('\n');
      rest = next ?? line;
      if (next === undefined) continue;
      if (lines.length > 0 && !LISTENER.test(line)) break;
      lines.push(line);
    }
  } finally {
    closeSync(fd);
  }
  return lines.join('\n');
}
