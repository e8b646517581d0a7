import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** A process that has not ended. */
export interface Row {
  pid: number;
  parent: number;
  group: number;
  /** Where the system does not tell it, the group. */
  session: number;
}

/** The dead are left out, as they stay for ever in a container with no init to collect them. */
export function processTable(): Row[] {
  const lines = hasProc() ? readdirSync('/proc').flatMap(statOf) : askPs();
  return lines.flatMap((line) => {
    const [pid, state = 'Z', parent, group, session = group] = line.trim().split(/\s+/, 5);
    if (/^[XZ]/.test(state)) return [];
    return { pid: Number(pid), parent: Number(parent), group: Number(group), session: Number(session) };
  });
}

export function childrenOf(pid: number): number[] {
  const list = `/proc/${pid}/task/${pid}/children`;
  if (existsSync(list)) return readFileSync(list, 'latin1').match(/\d+/g)?.map(Number) ?? [];
  return processTable().flatMap((row) => (row.parent === pid ? row.pid : []));
}

/** What Linux calls the file behind a descriptor, such as `pipe:[4711]`. */
export function fileBehind(pid: number, fd: number): string | undefined {
  return unlessGone(() => readlinkSync(`/proc/${pid}/fd/${fd}`));
}

/** That of another namespace would name other processes by the same numbers. */
export function hasProc(): boolean {
  return process.platform === 'linux' && unlessGone(() => readlinkSync('/proc/self')) === String(process.pid);
}

function statOf(pid: string): string[] {
  const stat = /^\d+$/.test(pid) && unlessGone(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  return stat ? [`${pid} ${stat.slice(stat.lastIndexOf(')') + 2)}`] : [];
}

function askPs(): string[] {
  if (process.platform === 'linux') return [];
  const columns = ['pid', 'state', 'ppid', 'pgid'].flatMap((name) => ['-o', `${name}=`]);
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync('/bin/ps', ['-A', ...columns], { encoding: 'latin1' }).stdout?.split('\n') ?? [];
}

function unlessGone(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    // The process has just ended, or is another user's.
    return undefined;
  }
}
