import { quoteCommand } from '@shellac/exec';
import { cronIsValid, cronNext, cronRun } from '@shellac/script';
import { timestamp } from '@shellac/time';
import { action, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { integer } from '../../command/operand.ts';
import { failIfEmpty } from '../../shapes/list.ts';
import { section } from './conventions.ts';
import { holdsBack } from './dry-run.ts';
import { time } from './operands.ts';
import { statusOf, WRAPPED } from './program.ts';

export default section([], {
  cron_is_valid: command({
    summary: 'Test whether EXPRESSION is a well-formed cron schedule',
    details: 'It is one argument: five fields, or a macro such as @daily.',
    operands: 'EXPRESSION',
    opensNothing: true,
    run: ({ expression }) => cronIsValid(expression),
  }),
  cron_next: command({
    summary: 'Print the next local times at which a cron schedule fires',
    details: 'TIME is epoch seconds or YYYY-MM-DD[ HH:MM[:SS]]. The status is 1 if it never fires.',
    options: {
      count: ['-n COUNT', 'Print this many, in place of 1'],
      from: ['--from TIME', 'Begin after TIME, in place of now'],
    },
    operands: 'EXPRESSION',
    env: ['TZ', 'TZDIR'],
    opensNothing: true,
    run: ({ expression, count, from }) => cronNext(expression, { count: integer(count, 'COUNT'), from: time(from) }),
    format: (date) => timestamp('%F %R', { date }),
    status: failIfEmpty,
  }),
  cron_run: action({
    summary: 'Run COMMAND as cron would, to show what would break there',
    details:
      'It runs in the home directory, with no input and no terminal, and with only HOME, LOGNAME, SHELL=/bin/sh, ' +
      'PATH=/usr/bin:/bin and the assignments.',
    operands: 'COMMAND...',
    usage: ['[NAME=VALUE...] COMMAND...'],
    env: ['HOME'],
    touches: 'processes',
    standalone: true,
    wraps: true,
    async run({ command: words }, context) {
      const start = words.findIndex((word) => !/^[A-Za-z_]\w*=/.test(word));
      if (start < 0) throw new Failure('missing argument COMMAND', 'missing');
      if (holdsBack(quoteCommand(words.slice(start)))) return 0;
      const env = Object.fromEntries(words.slice(0, start).map((pair) => pair.split(/=(.*)/s, 2)));
      return statusOf(await cronRun(words.slice(start), { ...WRAPPED, env }), context);
    },
  }),
});
