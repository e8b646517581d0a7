import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { scratchPath } from './samples.ts';

/** The `/proc` of a machine that has so many processes, each with a socket. */
export function machine(count: number): { root: string } {
  const root = scratchPath(`machine-${count}`);
  if (existsSync(root)) return { root };
  const pids = Array.from({ length: count }, (_, at) => at + 1);
  for (const pid of pids) {
    const folder = `${root}/proc/${pid}`;
    mkdirSync(`${folder}/fd`, { recursive: true });
    symlinkSync(`socket:[${pid}]`, `${folder}/fd/3`);
    writeFileSync(`${folder}/status`, 'Name:\tcat\nState:\tS\nPPid:\t1\nUid:\t0\t0\n');
    writeFileSync(`${folder}/stat`, `${pid} (cat) S${' 0'.repeat(20)}\n`);
  }
  const socket = (pid: number) =>
    `${pid}: 0100007F:${(0x1000 + pid).toString(16).toUpperCase()} 00000000:0000 0A 0:0 0:0 0 0 0 ${pid}\n`;
  mkdirSync(`${root}/proc/net`);
  writeFileSync(`${root}/proc/net/tcp`, `titles\n${pids.map(socket).join('')}`);
  writeFileSync(`${root}/proc/stat`, 'btime 0\n');
  return { root };
}
