import { disk, inodes, mounts } from '@shellac/sys';
import { command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { fact, STRICT, section } from './conventions.ts';
import { inUnit, labelled, UNIT } from './sizes.ts';

export default section(['sys/mount'], {
  sys_mounts: fact('List the mounted file systems', mounts, {
    format: ({ source, target, type, options }) => `${source} on ${target} type ${type} (${options.join(',')})`,
  }),
  sys_inodes: command({
    summary: 'Describe the inodes of the file system that holds PATH',
    details: 'PATH is / by default. The status is 1 for a file system that has no fixed number of them.',
    operands: '[PATH]',
    ...STRICT,
    run: ({ path }, context) => inodes(path, rootOf(context)),
    format: ({ total, available, percent }) =>
      `Inodes: ${total} total, ${available} available (${percent.toFixed(1)}% used)`,
  }),
  sys_disk: command({
    summary: 'Describe the space of the file system that holds PATH, or print one figure of it',
    details: 'PATH is / by default.',
    options: UNIT,
    operands: '[FIGURE=total|used|available|percent] [PATH]',
    usage: ['[total|used|available|percent] [PATH] [-K|-M|-G]'],
    env: ['PATH'],
    parsing: { strict: true, position: 'anywhere' },
    run({ figure, path }, context) {
      const usage = disk(path, rootOf(context));
      return figure ? usage[figure] : usage;
    },
    format(usage, { figure, unit }) {
      if (typeof usage === 'number') return figure === 'percent' ? usage.toFixed(1) : inUnit(usage, unit);
      const { total, available, percent } = usage;
      return `Disk: ${labelled(total, unit)} total, ${labelled(available, unit)} available (${percent.toFixed(1)}% used)`;
    },
  }),
});
