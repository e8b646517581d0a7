import { closeSync, openSync } from 'node:fs';

/** The descriptors of a pipe's two ends. */
export interface Pipe {
  read: number;
  write: number;
}

/** A stage of a pipeline that says where its stdin can be found, and keeps it there until we have opened it. */
const HOLDER = '{ exec 5<&0; read -r pid rest </proc/self/stat; echo "$pid" >&4; read -r rest <&3; }';

/**
 * Opens real pipes, where that can be done. What Node calls a pipe is a socket, and on Linux a program can then open
 * neither `/dev/stdin` nor `/dev/stdout`, and a writer whose reader has gone gets an error in place of SIGPIPE. Node
 * has no call that makes one, so these are borrowed from a shell.
 */
export async function openPipes(count: number): Promise<Pipe[]> {
  if (count === 0 || process.platform !== 'linux') return [];
  const script = `exec 3<&0 4>&1; :${` | ${HOLDER}`.repeat(count)}`;
  const descriptors: number[] = [];
  const { spawn } = process.getBuiltinModule('node:child_process');
  const lender = spawn('/bin/sh', ['-c', script], { env: {}, detached: true, stdio: ['pipe', 'pipe', 'ignore'] });
  lender.on('error', () => {});
  try {
    let pids = '';
    for await (const chunk of lender.stdout) {
      pids += chunk;
      if (pids.split('\n').length > count) break;
    }
    const open = (pid: string, flags: string): number => {
      const fd = openSync(`/proc/${pid}/fd/5`, flags);
      descriptors.push(fd);
      return fd;
    };
    return (pids.match(/\d+/g) ?? []).map((pid) => ({ read: open(pid, 'r'), write: open(pid, 'w') }));
  } catch {
    // Without a shell or /proc, there are still Node's sockets.
    for (const fd of descriptors) closeSync(fd);
    return [];
  } finally {
    lender.stdin?.destroy();
  }
}
