import { parse } from '@shellac/time';
import { monthNamed } from '@shellac/time/internal';
import { command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { refuseSurplus } from '../../command/operand.ts';
import { valuesIn } from '../../shapes/value.ts';
import { LOCAL, section } from './conventions.ts';
import { dateOf, epochOf, whole } from './operands.ts';

const TICKS_PER_SECOND = 10_000_000n;
const SECONDS_FROM_1601 = 11_644_473_600n;

export default section(['time/epoch'], {
  time_parse: command({
    summary: 'Print the epoch seconds of a timestamp, as logs and programs write it',
    details:
      'It reads ISO 8601, the forms of access logs, mail, date, OpenSSL, git, systemd and syslog, and @EPOCH. A time ' +
      'with no zone is local. What is ambiguous, such as 03/05/2024 or CST, is refused.',
    ...LOCAL,
    options: {
      utc: ['-u', 'Take a time that has no zone for UTC'],
      now: ['--now EPOCH', 'Tell a missing year by this time, in place of the present'],
    },
    operands: '[TEXT...]',
    parsing: { strict: true },
    stdin: 'One timestamp a line, when there is no TEXT. Blank lines are skipped.',
    run({ text, utc, now }, { stdin }) {
      const options = { timeZone: utc ? 'UTC' : undefined, now: now === undefined ? undefined : dateOf(now) };
      const read = (each: string) => epochOf(parse(each, options));
      if (text.length > 0) return read(text.join(' '));
      if (stdin.isTTY) throw new Failure('missing argument TEXT', 'missing');
      return valuesIn(stdin, (line) => (line.trim() === '' ? undefined : read(line)));
    },
  }),
  time_date_to_epoch: command({
    summary: 'Print the epoch seconds of a date and time in UTC',
    details: 'MONTH is an English name, or its first three letters or more. The parts may also be one operand.',
    legacy: '`time_parse -u`',
    operands: 'MONTH...',
    usage: ['MONTH DAY YEAR [HH:MM:SS]'],
    statuses: { missing: 1 },
    run(args) {
      const [name = '', day, year, time = '00:00:00', surplus] = args.month.join(' ').trim().split(/\s+/);
      if (!day || !year) throw new Failure(`missing argument ${day ? 'YEAR' : 'DAY'}`, 'missing');
      refuseSurplus(surplus);
      if (!monthNamed(name)) throw new RangeError(`MONTH must be an English name, got ${JSON.stringify(name)}`);
      if (!/^\d+$/.test(year)) throw new RangeError(`YEAR must be decimal digits, got ${JSON.stringify(year)}`);
      const clock = time.replace(/\b\d\b/g, '0$&');
      return epochOf(parse(`${name.slice(0, 3)} ${day} ${year.padStart(4, '0')} ${clock}`, { timeZone: 'UTC' }));
    },
  }),
  time_ldaptime_to_epoch: command({
    summary: 'Print the epoch seconds of a time of Active Directory or of a Windows file',
    details: 'TICKS counts steps of 100 ns since 1601. The values that mean "never" are converted like any other.',
    operands: 'TICKS',
    statuses: { missing: 1 },
    run(args) {
      const ticks = whole(args.ticks, 'TICKS');
      if (ticks < 0n) throw new RangeError(`TICKS must be 0 or more, got ${ticks}`);
      // Not through a Date, which ends in the year 275760.
      return ticks / TICKS_PER_SECOND - SECONDS_FROM_1601;
    },
  }),
});
