import { sleep } from '@shellac/script';
import { greet, parse, timestamp } from '@shellac/time';
import { action, command } from '../../command/declaration.ts';
import { integer } from '../../command/operand.ts';
import { section } from './conventions.ts';
import { duration, time } from './operands.ts';

export default section(['time/timestamp', 'misc/greet'], {
  timestamp: command({
    summary: 'Print a time, formatted as by strftime in the C locale',
    details:
      'TIME is epoch seconds, or YYYY-MM-DD[ HH:MM[:SS]], which is local unless it ends in Z or an offset. A + in ' +
      'front of FORMAT is dropped.',
    options: { utc: ['-u', 'Show it in UTC'], date: ['-d TIME', 'Show TIME, in place of now'] },
    operands: '[FORMAT]',
    env: ['TZ', 'TZDIR'],
    opensNothing: true,
    run: ({ format, utc, date }) =>
      timestamp(format?.replace(/^\+/, ''), { date: time(date), timeZone: utc ? 'UTC' : undefined }),
  }),
  script_sleep: action({
    summary: 'Wait for DURATION: seconds, or a number with s, m, h or d',
    operands: 'DURATION',
    standalone: true,
    changes: false,
    run: (args) => sleep(duration(args.duration)),
  }),
  greet: command({
    summary: 'Print a greeting for the time of day',
    details: 'DayGreet, if it is not empty, is the hour to use.',
    env: ['DayGreet', 'TZ', 'TZDIR'],
    run(_, { env }) {
      const hour = integer(env.DayGreet || undefined, 'DayGreet', { min: 0, max: 23 });
      return greet(hour === undefined ? undefined : parse(`2001-01-10 ${String(hour).padStart(2, '0')}:00`));
    },
  }),
});
