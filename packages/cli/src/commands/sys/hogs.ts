import { cpuHogs, type Hog, type HogOptions, hogs, memHogs, swapHogs, what } from '@shellac/sys';
import { colorEnabled, style } from '@shellac/text';
import { type Command, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { rootOf } from '../../shapes/root.ts';
import { terminalWidth } from '../../shapes/terminal.ts';
import { section } from './conventions.ts';

/** The columns that the id and the share take, once their tabs are expanded. */
const MARGIN = 26;

const RANKING = {
  details: 'COUNT is 10 by default. The worst comes last, nearest the prompt.',
  options: { n: ['-n', 'May come before COUNT'] },
  operands: '[COUNT]',
  usage: ['[[-n] COUNT]'],
  env: ['COLUMNS', 'TERM', 'NO_COLOR', 'FORCE_COLOR'],
} as const;

function optionsFor(count: string | undefined, context: Context): HogOptions {
  return { ...rootOf(context), count: integer(count, 'COUNT', { min: 0 }) };
}

function lines(ranked: readonly Hog[], context: Context): string {
  const room = Math.max(0, terminalWidth(context) - MARGIN);
  const color = context.stdout.isTTY && colorEnabled(context.stdout);
  const line = ({ pid, percent, command }: Hog) => {
    const characters = [...command];
    const text = `${pid}\t${percent.toFixed(2)}%\t${characters.length > room ? `${characters.slice(0, room).join('')}...` : command}`;
    return `${style(text, { bold: true, fg: percent >= 20 ? 'red' : percent >= 10 ? 'yellow' : 'green', color })}\n`;
  };
  return ranked.toReversed().map(line).join('');
}

function ranking(summary: string, rank: (options: HogOptions) => Hog[]): Command {
  return command({
    summary,
    ...RANKING,
    run: ({ count }, context) => rank(optionsFor(count, context)),
    print: (ranked, _, context) => lines(ranked, context),
  });
}

const cpu = ranking('List the processes that have used the most CPU over their lifetime', cpuHogs);
const mem = ranking('List the processes that use the most memory', memHogs);
const swap = ranking('List the processes that use the most swap space', swapHogs);

export default section(['sys/hogs', 'sys/cpuhogs', 'sys/memhogs', 'sys/swaphogs', 'sys/what'], {
  sys_hogs: command({
    summary: 'List the processes that use the most CPU, memory and swap space',
    ...RANKING,
    usage: ['[cpu|mem|swap] [[-n] COUNT]'],
    subcommands: { cpu, mem, swap },
    run({ count, n }, context) {
      if (!n && /^[a-z]/i.test(count ?? ''))
        throw new Failure(`the report must be cpu, mem or swap, got ${JSON.stringify(count)}`);
      return hogs(optionsFor(count, context));
    },
    print: (all, _, context) =>
      `CPU Hogs:\n${lines(all.cpu, context)}\nMemory Hogs:\n${lines(all.mem, context)}\nSwap Hogs:\n${lines(all.swap, context)}`,
  }),
  cpuhogs: cpu,
  memhogs: mem,
  swaphogs: swap,
  sys_what: command({
    summary: 'Add up the memory and the CPU that each user has',
    options: {
      by: [{ '-c': 'cpuPercent', '-m': 'virtualMemory' }, 'Sort by CPU or by memory, largest first, and not by name'],
    },
    run: ({ by }, context) => what(rootOf(context)).sort((a, b) => (by ? b[by] - a[by] : 0)),
    format: ({ user, virtualMemory, cpuPercent }) =>
      `${user.padEnd(10)} - Memory: ${(virtualMemory / 2 ** 20).toFixed(1).padStart(10)} MiB, CPU: ${cpuPercent.toFixed(1).padStart(4)}%`,
  }),
});
