import { bold, faint, fg, progressBar, table } from '@shellac/text';
import { secondsToHuman } from '@shellac/units';
import { plain, size } from '../shapes/table.ts';
import type { Facts } from './facts.ts';
import { clipped, packed } from './fit.ts';

const UNKNOWN = 'unknown';
const BAR_WIDTH = 10;

/** Those of a screen of 80 by 24, less the labels and the prompt. `--json` has whatever does not fit. */
const COLUMNS = 69;
const LINES = 23;

const MAX_DISKS = 4;
const MIN_PROCESSES = 2;

/** The figures from which something deserves a look, and from which it is trouble. */
const LEVELS = { full: [75, 90], stalled: [10, 40], loadPerCpu: [1, 2] } as const;

type Row = readonly [label: string, text: string];

export function render(facts: Facts, color: boolean): string {
  const sections = [system(facts, color), [...memories(facts, color), ...storage(facts, color)], network(facts)];
  const rows = sections.flat().length;
  // The list of processes has a blank line and its titles.
  const isRoomy = rows + sections.length + 1 + MIN_PROCESSES <= LINES;
  const labelled = sections
    .flatMap((section, at): Row[] => (isRoomy && at > 0 ? [['', ''], ...section] : section))
    .map(([label, text]) => [label && bold(label, { color }), text]);
  return `${table(labelled)}\n\n${processes(facts, LINES - labelled.length - 2, color)}\n`;
}

/** Text in the colour that its figure has earned. */
function graded(text: string, figure: number, [warning, trouble]: readonly [number, number], color: boolean): string {
  return figure < warning ? text : fg(text, figure < trouble ? 'yellow' : 'red', { color });
}

function system(facts: Facts, color: boolean): Row[] {
  const { host, os, kernel, arch, virtualization, uptime, load, cpu, pressure, failedUnits } = facts;
  const listed = (...parts: (string | false | undefined)[]) =>
    clipped(plain(parts.filter(Boolean).join(', ')), COLUMNS) || UNKNOWN;
  const limit = cpu?.limit !== undefined && cpu.limit < cpu.count ? `, limit ${Number(cpu.limit.toFixed(2))}` : '';
  const loads = load && [load.one, load.five, load.fifteen];
  const stalls = Object.entries(pressure ?? {}).map(([resource, { some }]) =>
    graded(`${resource} ${some.avg60.toFixed(1)}%`, some.avg60, LEVELS.stalled, color),
  );
  const [failed] = packed(failedUnits?.map(plain) ?? [], COLUMNS, 1);
  return [
    ['Host', listed(host ?? UNKNOWN, virtualization && `in ${virtualization}`)],
    ['System', listed(os?.name, kernel && `kernel ${kernel}`, arch)],
    ['Uptime', uptime === undefined ? UNKNOWN : secondsToHuman(uptime, { style: 'short' })],
    [
      'Load',
      loads
        ?.map((each) => graded(each.toFixed(2), each / (cpu?.count ?? Infinity), LEVELS.loadPerCpu, color))
        .join(' ') ?? UNKNOWN,
    ],
    [
      'CPU',
      cpu ? clipped(plain(`${cpu.count} × ${cpu.model ?? 'processor'}`), COLUMNS - limit.length) + limit : UNKNOWN,
    ],
    ...rowIf('Pressure', pressure && `${stalls.join(', ')} of the last minute`),
    ...rowIf('Failed', failedUnits && (failed ? fg(failed, 'red', { color }) : 'no unit')),
  ];
}

function gauge(used: number, free: number, note: string, color: boolean): string {
  const percent = (100 * used) / (used + free) || 0;
  const bar = progressBar(percent, { width: BAR_WIDTH, character: '#' });
  const figures = ` ${percent.toFixed(0).padStart(3)}%  ${size(used).padStart(10)} used  ${size(free).padStart(10)} free  `;
  const shown = percent < LEVELS.full[0] ? fg(bar, 'green', { color }) : graded(bar, percent, LEVELS.full, color);
  return `${shown}${figures}${clipped(note, COLUMNS - bar.length - figures.length)}`.trimEnd();
}

function memories({ memory, swap }: Facts, color: boolean): Row[] {
  const { total = 0, limit = total, limitUsed } = memory ?? {};
  const container =
    limitUsed === undefined
      ? `limit ${size(limit)}`
      : gauge(limitUsed, Math.max(0, limit - limitUsed), `of ${size(limit)}`, color);
  return [
    ['Memory', memory ? gauge(memory.used, memory.available, '', color) : UNKNOWN],
    ...rowIf('Container', limit < total && container),
    ['Swap', !swap ? UNKNOWN : swap.total === 0 ? 'none' : gauge(swap.used, swap.free, '', color)],
  ];
}

/** The fullest disks, in the order in which they were mounted, and any that are short of inodes. */
function storage({ disks }: Facts, color: boolean): Row[] {
  if (!disks) return [['Disks', UNKNOWN]];
  const fullest = disks.toSorted((a, b) => (b.usage?.percent ?? 0) - (a.usage?.percent ?? 0));
  // The count of the others takes a line too.
  const shown = disks.length > MAX_DISKS ? fullest.slice(0, MAX_DISKS - 1) : fullest;
  const spaces = disks
    .filter((disk) => shown.includes(disk))
    .map(({ target, usage }) =>
      usage
        ? gauge(usage.used, usage.available, plain(target), color)
        : clipped(`${UNKNOWN}  ${plain(target)}`, COLUMNS),
    );
  if (shown.length < disks.length) spaces.push(`and ${disks.length - shown.length} more, with more room`);

  const crowded = disks
    .flatMap(({ target, inodes }) => (inodes && inodes.percent >= LEVELS.full[0] ? { target, ...inodes } : []))
    .sort((a, b) => b.percent - a.percent);
  const shares = crowded.map(({ target, percent }) => `${percent.toFixed(0)}% of ${plain(target)}`);
  const [inodes] = packed(shares, COLUMNS, 1);
  return [
    ...several('Disks', spaces),
    ...rowIf('Inodes', inodes && graded(inodes, crowded[0]?.percent ?? 0, LEVELS.full, color)),
  ];
}

function network({ addresses, gateway, dns, listening }: Facts): Row[] {
  const ports = listening
    ?.toSorted((a, b) => Number(isLoopback(a.address)) - Number(isLoopback(b.address)))
    .map(({ protocol, port, program }) =>
      plain(`${port}${protocol === 'udp' ? '/udp' : ''} ${program ?? ''}`).trimEnd(),
    );
  const own = addresses?.map((each) => `${each.address}/${each.prefix} on ${plain(each.interface)}`);
  return [
    ...several('Addresses', own && packed(own, COLUMNS, 1)),
    ['Gateway', gateway === undefined ? UNKNOWN : (gateway ?? 'none')],
    ...several('DNS', dns && packed(dns.map(plain), COLUMNS, 1)),
    ...several('Listening', ports && packed([...new Set(ports)], COLUMNS, 2)),
  ];
}

function isLoopback(address: string): boolean {
  return /^(::1$|(::ffff:)?127\.)/.test(address);
}

function rowIf(label: string, text: string | false | undefined): Row[] {
  return text ? [[label, text]] : [];
}

function several(label: string, lines: readonly string[] = [UNKNOWN]): Row[] {
  return (lines.length > 0 ? lines : ['none']).map((text, at) => [at === 0 ? label : '', text]);
}

function processes({ processes }: Facts, room: number, color: boolean): string {
  if (!processes) return `${bold('Processes', { color })}  ${UNKNOWN}`;
  const header = ['PID', 'USER', 'CPU', 'MEMORY', 'PROCESS'].map((title) => faint(title, { color }));
  const rows = processes
    .slice(0, room)
    .map(({ pid, user, cpuPercent, rss, name }) => [
      pid,
      clipped(plain(user), 24),
      `${cpuPercent.toFixed(1)}%`,
      size(rss),
      clipped(plain(name), 20),
    ]);
  return table([header, ...rows], { align: ['right', 'left', 'right', 'right'] });
}
