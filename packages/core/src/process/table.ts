import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { elapsedMs } from './timer.ts';

/** A process that has not ended. */
export interface Row {
  pid: number;
  parent: number;
  group: number;
  /** Where the system does not tell it, the group. */
  session: number;
  /** What its stdout and stderr are, as {@link fileBehind} names them. */
  outputs: (string | undefined)[];
}

let last: { rows: Row[]; untilMs: number } | undefined;

/**
 * The living: the dead stay for ever in a container with no init to collect them. A table serves for as long as it took
 * to read, so that hundreds of jobs that stop together do not read one each.
 */
export function processTable(): readonly Row[] {
  const beganMs = elapsedMs();
  if (last && beganMs < last.untilMs) return last.rows;
  const rows = readTable();
  last = { rows, untilMs: 2 * elapsedMs() - beganMs };
  return rows;
}

/** For whoever has started a process, which the last table lacks. */
export function forgetTable(): void {
  last = undefined;
}

export function childrenOf(pid: number): number[] {
  const list = `/proc/${pid}/task/${pid}/children`;
  if (existsSync(list)) return readFileSync(list, 'latin1').match(/\d+/g)?.map(Number) ?? [];
  return readTable().flatMap((row) => (row.parent === pid ? row.pid : []));
}

/** What Linux calls the file behind a descriptor, such as `pipe:[4711]`. */
export function fileBehind(pid: number, fd: number): string | undefined {
  return unlessGone(() => readlinkSync(`/proc/${pid}/fd/${fd}`));
}

/** That of another namespace would name other processes by the same numbers. */
export function hasProc(): boolean {
  return process.platform === 'linux' && unlessGone(() => readlinkSync('/proc/self')) === String(process.pid);
}

function readTable(): Row[] {
  // With no descriptor to spare there is no table, but children can still be signalled.
  const lines = hasProc() ? (unlessGone(() => readdirSync('/proc')) ?? []).flatMap(statOf) : askPs();
  return lines.flatMap((line) => {
    const [id, state = 'Z', parent, group, session = group] = line.trim().split(/\s+/, 5);
    if (/^[XZ]/.test(state)) return [];
    const pid = Number(id);
    const outputs = [fileBehind(pid, 1), fileBehind(pid, 2)];
    return { pid, parent: Number(parent), group: Number(group), session: Number(session), outputs };
  });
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

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    // The process has just ended, or is another user's.
    return undefined;
  }
}
