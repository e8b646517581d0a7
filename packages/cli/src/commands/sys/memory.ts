import * as sys from '@shellac/sys';
import { type Command, command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { LIMITS } from './cgroup.ts';
import { section } from './conventions.ts';
import { labelled, percentage, size, UNIT } from './sizes.ts';

const MEMORY = {
  total: size('Print the total memory', sys.memTotal),
  available: size('Print the memory that programs could still have', sys.memAvailable),
  used: size('Print the memory that is not available', sys.memUsed),
  free: size('Print the memory that is not in use at all', sys.memFree),
  percent: percentage('Print the percentage of the memory that is not available', sys.memPercent),
};

const SWAP = {
  total: size('Print the total swap space', sys.swapTotal),
  used: size('Print the swap space that is in use', sys.swapUsed),
  free: size('Print the swap space that is not in use', sys.swapFree),
  percent: percentage('Print the percentage of the swap space that is in use', sys.swapPercent),
};

function prefixed(prefix: string, commands: Record<string, Command>): Record<string, Command> {
  return Object.fromEntries(Object.entries(commands).map(([word, each]) => [`${prefix}_${word}`, each]));
}

export default section(['sys/mem'], {
  sys_mem: command({
    summary: "Describe the host's memory, or print one figure of it",
    options: UNIT,
    usage: ['[total|available|used|free|percent|limit|limit-used] [-K|-M|-G]'],
    subcommands: { ...MEMORY, limit: LIMITS.sys_mem_limit, 'limit-used': LIMITS.sys_mem_limit_used },
    run: (_, context) => sys.mem(rootOf(context)),
    format: ({ total, available, percent, limit }, { unit }) =>
      `RAM: ${labelled(total, unit)} total, ${labelled(available, unit)} available (${percent.toFixed(1)}% used)` +
      (limit === undefined ? '' : `, limit ${labelled(limit, unit)}`),
  }),
  ...prefixed('sys_mem', MEMORY),
  sys_swap: command({
    summary: 'Describe the swap space, or print one figure of it',
    options: UNIT,
    usage: ['[total|used|free|percent] [-K|-M|-G]'],
    subcommands: SWAP,
    run: (_, context) => sys.swap(rootOf(context)),
    format: ({ total, used, percent }, { unit }) =>
      `Swap: ${labelled(total, unit)} total, ${labelled(used, unit)} used (${percent.toFixed(1)}%)`,
  }),
  ...prefixed('sys_swap', SWAP),
});
