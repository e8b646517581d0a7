import { type ProcessDetails, processDetails, processes } from '@shellac/sys';
import { table } from '@shellac/text';
import { command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { rootOf } from '../../shapes/root.ts';
import { plain, size, tableOf } from '../../shapes/table.ts';
import { fact, STRICT, section } from './conventions.ts';

const commandOf = ({ argv, name }: ProcessDetails): string => argv.join(' ') || `[${name}]`;

function listing(all: ProcessDetails[]): string {
  return tableOf(all, {
    '>PID': ({ pid }) => pid,
    '>PPID': ({ ppid }) => ppid,
    USER: ({ user }) => user,
    STATE: ({ state }) => state,
    '>THREADS': ({ threads }) => threads,
    '>MEMORY': ({ rss }) => size(rss),
    '>CPU': ({ cpuSeconds }) => `${cpuSeconds.toFixed(1)} s`,
    COMMAND: commandOf,
  });
}

function sheet(found: ProcessDetails): string {
  const { pid, ppid, name, user, state, startTime, cpuSeconds, rss, threads, io, openFiles = [] } = found;
  const rows = [
    ['Process', `${pid} (${name}), child of ${ppid}`],
    ['Command', commandOf(found)],
    ['User', user],
    ['State', state],
    ['Started', startTime.toISOString()],
    ['CPU', `${cpuSeconds.toFixed(2)} s`],
    ['Memory', size(rss)],
    ['Threads', threads],
    ['Folder', found.cwd],
    ['Executable', found.executable],
    ['Storage', io && `${size(io.readBytes)} read, ${size(io.writeBytes)} written`],
    ['Descriptors', found.descriptors],
    ...openFiles.map(({ fd, path, deleted }) => [`  ${fd}`, `${path}${deleted ? ' (deleted)' : ''}`]),
  ];
  return `${table(rows.map(([label, value]) => [label, plain(String(value ?? 'unknown'))]))}\n`;
}

export default section([], {
  proc_list: fact('List the processes, with what each has cost', processes, { ...STRICT, print: listing }),
  proc_details: command({
    ...STRICT,
    summary: 'Describe one process, with its folder, open files and I/O',
    details: 'The status is 1 if there is no such process.',
    operands: 'PID',
    run: ({ pid }, context) => processDetails(integer(pid, 'PID', { min: 1 }), rootOf(context)),
    print: (found) => (found ? sheet(found) : ''),
  }),
});
