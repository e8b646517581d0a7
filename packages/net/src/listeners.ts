import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { readIfPresent } from './files.ts';

/** Less than a line, so that the kernel looks for no more sockets than it must. */
const PIECE_BYTES = 128;

const LISTENER = /^ *\d+: \S+ \S+ 0A /;

/**
 * The start of this machine's table of TCP sockets, with all those that listen. They come first, and to find the others
 * the kernel walks a hash table, which takes milliseconds even when that is empty.
 */
export function readListeners(family: 4 | 6): string | undefined {
  const suffix = family === 6 ? '6' : '';
  // Other kernels, such as gVisor, may have another order, and lack this file.
  if (!existsSync('/proc/sys/net/ipv4/tcp_max_tw_buckets') || !existsSync(`/proc/net/tcp${suffix}`)) return undefined;
  if (/^TCP6?: inuse 0\b/m.test(readIfPresent(`proc/net/sockstat${suffix}`, {}) ?? '')) return '';

  const [fd, piece] = [openSync(`/proc/net/tcp${suffix}`, 'r'), Buffer.alloc(PIECE_BYTES)];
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
