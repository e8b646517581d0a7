import {
  type ProcessInfo,
  procAlive,
  procChildren,
  procGrep,
  procParent,
  procPidsMatching,
  procRunning,
  procStop,
} from '@shellac/sys';
import { command } from '../../command/declaration.ts';
import { integer, milliseconds } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { rootOf } from '../../shapes/root.ts';
import { callerOf, section } from './conventions.ts';

const PATTERN = 'PATTERN is a JavaScript regular expression. The status is 1 if there is none.';
const PID = "PID is the calling shell's by default.";

function pidOrCaller(pid: string | undefined, context: Context): number {
  return integer(pid, 'PID', { min: 0 }) ?? callerOf(context);
}

/** A name such as `g++` is no pattern, and then stands only for itself. */
function wholeName(name: string): RegExp | string {
  try {
    return new RegExp(`^(?:${new RegExp(name).source})$`);
  } catch {
    return name;
  }
}

function row({ user, pid, ppid, rss, command }: ProcessInfo): string {
  return `${[user, pid, ppid, rss / 1024, command].join('\t')}\n`;
}

export default section(['sys/process'], {
  proc_running: command({
    summary: 'Test whether a process has this name',
    details: 'NAME may also be a JavaScript regular expression for the whole name.',
    operands: 'NAME',
    run: ({ name }, context) => [name, wholeName(name)].some((each) => procRunning(each, rootOf(context))),
  }),
  proc_alive: command({
    summary: 'Test whether the process PID exists, and has NAME if that is given',
    operands: 'PID [NAME]',
    run: ({ pid, name }, context) => /^\d+$/.test(pid) && procAlive(Number(pid), { ...rootOf(context), name }),
  }),
  proc_pids_matching: command({
    summary: 'List the ids of the processes whose command line matches PATTERN',
    details: PATTERN,
    operands: 'PATTERN',
    run: ({ pattern }, context) => procPidsMatching(new RegExp(pattern), rootOf(context)),
    status: failIfEmpty,
  }),
  proc_grep: command({
    summary: 'Describe the processes whose command line matches PATTERN',
    details: PATTERN,
    operands: 'PATTERN',
    run: ({ pattern }, context) => procGrep(new RegExp(pattern), rootOf(context)),
    print: (found) => (found.length > 0 ? ['USER\tPID\tPPID\tRSS\tCOMMAND\n', ...found.map(row)] : ''),
    status: failIfEmpty,
  }),
  proc_parent: command({
    summary: 'Print the id of the parent of a process',
    details: PID,
    operands: '[PID]',
    run: ({ pid }, context) => procParent(pidOrCaller(pid, context), rootOf(context)),
  }),
  proc_children: command({
    summary: 'List the ids of the direct children of a process',
    details: `${PID} The status is 1 if there is none.`,
    operands: '[PID]',
    run: ({ pid }, context) => procChildren(pidOrCaller(pid, context), rootOf(context)),
    status: failIfEmpty,
  }),
  proc_stop: command({
    summary: 'Send a process TERM, and KILL if it outlasts the grace',
    details: 'The grace is 10 seconds by default. The status is 1 if there was no such process.',
    operands: 'PID [GRACE_SECONDS]',
    standalone: true,
    changes: true,
    touches: 'processes',
    run: ({ pid, graceSeconds = '10' }) =>
      procStop(integer(pid, 'PID', { min: 1 }), { graceMs: milliseconds(graceSeconds, 'GRACE_SECONDS') }),
    print: () => '',
    status: (outcome) => (outcome === 'absent' ? 1 : 0),
  }),
});
