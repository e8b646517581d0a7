import { add, daysInMonth, isLeapYear, strftime } from '@shellac/time';
import { command } from '../../command/declaration.ts';
import { LOCAL, section } from './conventions.ts';
import { dateOf, epochOf } from './operands.ts';
import { shifts } from './shift.ts';

const ON_CALENDAR = { ...LOCAL, details: 'The local clock time is kept. A day that the month lacks becomes its last.' };

const onCalendar = (unit: 'months' | 'years') =>
  shifts(unit, ON_CALENDAR, (epoch, count) => epochOf(add(dateOf(epoch), { [unit]: Number(count) })));

export default section(['time/date_arithmetic', 'time/is_leap_year', 'time/month_end'], {
  ...onCalendar('months'),
  ...onCalendar('years'),
  time_month_end: command({
    summary: 'Print the last day of this month, or of the one that holds EPOCH, as YYYY-MM-DD',
    ...LOCAL,
    operands: '[EPOCH]',
    run({ epoch }) {
      const [year, month] = strftime(epoch ? dateOf(epoch) : new Date(), '%Y %m').split(' ');
      return `${year}-${month}-${daysInMonth(Number(year), Number(month))}`;
    },
  }),
  time_is_leap_year: command({
    summary: 'Test whether YEAR has a 29 February',
    operands: 'YEAR',
    statuses: { invalid: 2 },
    run({ year }) {
      if (!/^\d+$/.test(year)) throw new RangeError(`YEAR must be decimal digits, got ${JSON.stringify(year)}`);
      // The calendar repeats every 400 years, so four digits decide.
      return isLeapYear(Number(year.slice(-4)));
    },
  }),
});
