import { which } from '@shellac/core';
import { sleep } from '@shellac/script';
import { clearScreen, width } from '@shellac/text';
import { timestamp } from '@shellac/time';
import { action } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { digits } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { ABOUT, describeStandIn } from '../../shapes/stand-in.ts';
import { terminalWidth } from '../../shapes/terminal.ts';
import { ALWAYS_1, RUNS, section } from './conventions.ts';
import { holdsBack, holdsBackCommand } from './dry-run.ts';
import { duration, seconds } from './operands.ts';
import { leaveToShell, runProgram } from './program.ts';

const WATCH = { shadows: 'watch', standIn: true, usage: ['[-n DURATION] [-t] CODE...'] };

/** A signal must end the loop, and not only one run. */
const IN_LOOP = { forwardSignals: false };

function headerOf(title: string, context: Context): string {
  const now = timestamp('%a %b %e %H:%M:%S %Z %Y');
  return `${title}${now.padStart(terminalWidth(context) - width(title)).replace(/^ ?/, ' ')}\n\n`;
}

export default section(['utils/repeat', 'utils/watch'], {
  cmd_repeat: action({
    summary: 'Run COMMAND COUNT times, one after another',
    details:
      "The status is that of the last run. A failure stops the rest only under the caller's errexit. In bash, COMMAND " +
      'may be a function or a builtin, and runs in the calling shell.',
    aliases: ['repeat'],
    legacy: 'a `for` loop',
    operands: 'COUNT [COMMAND...]',
    ...RUNS,
    statuses: ALWAYS_1,
    opensNothing: true,
    async run({ count: word, command }, context) {
      const count = digits(word, 'COUNT', { status: 1 });
      if (count === 0 || command.length === 0) return 0;
      if (context.shell) {
        leaveToShell(command, context.shell);
        context.shell.set('_shellac_runs', String(count));
        return 0;
      }
      if (holdsBackCommand(command)) return 0;
      for (let left = count; left > 1; left--) await runProgram(command, context, IN_LOOP);
      return runProgram(command, context);
    },
  }),
  cmd_watch: action({
    summary: 'Run CODE again and again on a cleared screen, until it is interrupted',
    details: 'CODE is shell text, for SHELL or else sh. Its status is ignored.',
    legacy: "the system's `watch`",
    ...WATCH,
    options: {
      interval: ['-n DURATION', 'Wait this long in between, in place of 2 seconds'],
      isBare: ['-t', 'Leave out the header'],
      ...ABOUT,
    },
    operands: '[CODE...]',
    ...RUNS,
    env: [...RUNS.env, 'SHELL', 'COLUMNS', 'TZ'],
    statuses: ALWAYS_1,
    standalone: true,
    async run({ code: words, interval = '2', isBare, about }, context) {
      if (about) return context.stdout.write(`${describeStandIn(about, WATCH, context)}\n`);
      if (words.length === 0) throw new Failure('missing argument CODE', 'missing');
      const [code, intervalMs, shell] = [words.join(' '), duration(interval), context.env.SHELL || 'sh'];
      if (!which(shell)) throw new Failure(`${shell}: command not found`, 127);
      if (holdsBack(`every ${seconds(intervalMs)}s: ${code}`)) return;
      for (;;) {
        context.stdout.write(
          clearScreen() + (isBare ? '' : headerOf(`Every ${seconds(intervalMs)}s: ${code}`, context)),
        );
        await runProgram([shell, '-c', code], context, IN_LOOP);
        await sleep(intervalMs);
      }
    },
  }),
});
