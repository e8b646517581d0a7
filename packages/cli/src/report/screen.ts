import { bold, faint, fg, progressBar, table } from '@shellac/text';
import { bytesToHuman, secondsToHuman } from '@shellac/units';
import type { Facts } from './facts.ts';

const UNKNOWN = 'unknown';
const BAR_WIDTH = 10;

/** More disks or addresses than this would not fit one screen. `--json` has them all. */
const MAX_LISTED = 4;

type Row = readonly [label: string, text: string];

const size = (bytes: number): string => bytesToHuman(bytes, { system: 'iec' });

/** Names that the machine gives must not be able to move the cursor. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function render(facts: Facts, color: boolean): string {
  const sections = [system(facts), usage(facts, color), network(facts)].map((rows) =>
    rows.map(([label, text]) => [label && bold(label, { color }), text]),
  );
  return `${table(sections.flatMap((rows) => [...rows, []]))}\n${processes(facts, color)}\n`;
}

function system({ host, os, kernel, arch, virtualization, uptime, load, cpu }: Facts): Row[] {
  const listed = (...parts: (string | false | undefined)[]) => plain(parts.filter(Boolean).join(', ')) || UNKNOWN;
  return [
    ['Host', listed(host ?? UNKNOWN, virtualization && `in ${virtualization}`)],
    ['System', listed(os?.name, kernel && `kernel ${kernel}`, arch)],
    ['Uptime', uptime === undefined ? UNKNOWN : secondsToHuman(uptime, { style: 'short' })],
    ['Load', load ? [load.one, load.five, load.fifteen].map((each) => each.toFixed(2)).join(' ') : UNKNOWN],
    [
      'CPU',
      listed(
        cpu && `${cpu.count} × ${cpu.model ?? 'processor'}`,
        cpu?.limit !== undefined && `limit ${Number(cpu.limit.toFixed(2))}`,
      ),
    ],
  ];
}

function usage({ memory, swap, disks }: Facts, color: boolean): Row[] {
  const gauge = (used: number, free: number, note = ''): string => {
    const percent = (100 * used) / (used + free) || 0;
    const bar = fg(
      progressBar(percent, { width: BAR_WIDTH, character: '#' }),
      percent >= 90 ? 'red' : percent >= 75 ? 'yellow' : 'green',
      { color },
    );
    return `${bar} ${percent.toFixed(0).padStart(3)}%  ${size(used).padStart(10)} used  ${size(free).padStart(10)} free  ${note}`.trimEnd();
  };
  const { limit, limitUsed } = memory ?? {};
  const container: Row[] =
    limit === undefined
      ? []
      : [
          [
            'Container',
            limitUsed === undefined
              ? `limit ${size(limit)}`
              : gauge(limitUsed, Math.max(0, limit - limitUsed), `of ${size(limit)}`),
          ],
        ];
  const spaces = disks?.map(({ target, usage }) =>
    usage ? gauge(usage.used, usage.available, plain(target)) : `${UNKNOWN}  ${plain(target)}`,
  );
  return [
    ['Memory', memory ? gauge(memory.used, memory.available) : UNKNOWN],
    ...container,
    ['Swap', !swap ? UNKNOWN : swap.total === 0 ? 'none' : gauge(swap.used, swap.free)],
    ...several('Disks', spaces),
  ];
}

function network({ addresses, gateway, dns }: Facts): Row[] {
  return [
    ...several(
      'Addresses',
      addresses?.map((each) => `${each.address}/${each.prefix} on ${plain(each.interface)}`),
    ),
    ['Gateway', gateway === undefined ? UNKNOWN : (gateway ?? 'none')],
    ['DNS', dns ? plain(dns.join(', ')) || 'none' : UNKNOWN],
  ];
}

function several(label: string, items: readonly string[] = [UNKNOWN]): Row[] {
  const shown =
    items.length > MAX_LISTED
      ? [...items.slice(0, MAX_LISTED - 1), `and ${items.length - MAX_LISTED + 1} more`]
      : items;
  return (shown.length > 0 ? shown : ['none']).map((text, at) => [at === 0 ? label : '', text]);
}

function processes({ processes }: Facts, color: boolean): string {
  if (!processes) return `${bold('Processes', { color })}  ${UNKNOWN}`;
  const header = ['PID', 'USER', 'CPU', 'MEMORY', 'PROCESS'].map((title) => faint(title, { color }));
  const rows = processes.map(({ pid, user, cpuPercent, rss, name }) => [
    pid,
    plain(user),
    `${cpuPercent.toFixed(1)}%`,
    size(rss),
    plain(name),
  ]);
  return table([header, ...rows], { align: ['right', 'left', 'right', 'right'] });
}
