import { bootTime, load, uptime } from '@shellac/sys';
import { command } from '../../command/declaration.ts';
import { rootOf } from '../../shapes/root.ts';
import { fact, section } from './conventions.ts';

const PERIODS = { 1: 'one', 5: 'five', 15: 'fifteen' } as const;

export default section(['sys/uptime'], {
  sys_uptime: fact('Print the seconds since the host booted', uptime, {
    aliases: ['get_uptime'],
    format: (seconds) => String(Math.floor(seconds)),
  }),
  sys_boot_time: fact('Print when the host booted, in epoch seconds', bootTime, {
    format: (date) => String(date.getTime() / 1000),
  }),
  sys_load: command({
    summary: 'Print the load averages, or that over so many minutes',
    operands: '[MINUTES=1|5|15]',
    run({ minutes }, context) {
      const averages = load(rootOf(context));
      return minutes ? averages[PERIODS[minutes]] : averages;
    },
    format: (found) =>
      (typeof found === 'number' ? [found] : [found.one, found.five, found.fifteen])
        .map((each) => each.toFixed(2))
        .join(' '),
  }),
});
