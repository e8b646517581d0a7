import { changeBetween, checkDate, DAY_MS, HOUR_MS, MINUTE_MS, type Offsets, offsetsOf } from '@shellac/time/internal';
import { parseSchedule, type Schedule } from './crontab.ts';

/** Options of {@link cronNext}. */
export interface CronNextOptions {
  /** How many times to give, up to 100,000. The default is 1. */
  count?: number | undefined;
  /** The times are strictly after this one. The default is now. */
  from?: Date | undefined;
  /** The zone whose clocks the job follows, such as `Europe/Paris`. The default is the local one. */
  timeZone?: string | undefined;
}

const MAX_COUNT = 100_000;

/** The rarest job is for 29 February on one day of the week, which can be 40 years away. */
const MAX_IDLE_DAYS = 41 * 366;

/**
 * Tells whether a cron expression is well formed, even if it can never fire.
 *
 * It has five fields: minute, hour, day of month, month (or `jan` to `dec`) and day of week (0 to 7, or `sun` to
 * `sat`). Each is a list of `*`, `N` or `N-M`, and a star or a range may take `/STEP`. A range of days may end in
 * Sunday, as `sat-sun` does. `N~M`, where either may be left out, is cronie's random value. It may instead be `@yearly`,
 * `@annually`, `@monthly`, `@weekly`, `@daily`, `@midnight`, `@hourly` or `@reboot`.
 *
 * @shell cron_is_valid
 * @example
 * ```ts
 * cronIsValid('0,30 8-18/2 * * mon-fri'); // => true
 * cronIsValid('0 24 * * *'); // => false
 * ```
 */
export function cronIsValid(expression: string): boolean {
  try {
    parseSchedule(expression);
    return true;
  } catch {
    return false;
  }
}

/**
 * Gives the next times at which a cron job fires: none, if it never does.
 *
 * If neither day field starts with `*`, a day that matches either one fires. A job whose minute and hour both start
 * with something other than `*` fires at the end of the gap if the clocks skip its time, and only the first time if
 * they repeat it. Other jobs follow the clock.
 *
 * @throws SyntaxError if the expression is malformed, naming the field.
 * @throws RangeError if `count` is out of range, a time would be past the year 9999, or a value is random.
 * @shell cron_next
 * @example
 * ```ts
 * cronNext('30 2 * * *', { count: 2, from: new Date('2024-03-10T00:00-05:00'), timeZone: 'America/New_York' });
 * // => [new Date('2024-03-10T03:00-04:00'), new Date('2024-03-11T02:30-04:00')]
 * cronNext('0 0 30 2 *'); // => []
 * ```
 */
export function cronNext(expression: string, { count = 1, from = new Date(), timeZone }: CronNextOptions = {}): Date[] {
  const schedule = parseSchedule(expression);
  if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) {
    throw new RangeError(`Cannot list cron times: the count must be from 1 to ${MAX_COUNT}, got ${count}`);
  }
  checkDate('list cron times', from);
  const offsetAt = offsetsOf(timeZone);
  if (!schedule) return [];
  if (schedule.isRandom) {
    const rule = 'only cron knows which value it has picked for a ~';
    throw new RangeError(`Cannot list cron times: ${rule}, got ${JSON.stringify(expression)}`);
  }

  // Clocks that go back across midnight mingle two days, so the search takes in one more at each end.
  const start = from.getTime();
  const found = new Set<number>();
  let day = (Math.floor((start + offsetAt(start)) / DAY_MS) - 1) * DAY_MS;
  for (let idleDays = 0, isLast = false; !isLast && idleDays < MAX_IDLE_DAYS; day += DAY_MS, idleDays++) {
    isLast = found.size >= count;
    if (!firesOn(new Date(day), schedule)) continue;
    if (!isLast) checkDate('list cron times', new Date(Math.max(day, start)));
    for (const instant of instantsOn(day, schedule, offsetAt)) {
      if (instant > start) found.add(instant);
      idleDays = 0;
    }
  }
  return [...found]
    .sort((a, b) => a - b)
    .slice(0, count)
    .map((instant) => new Date(instant));
}

function firesOn(day: Date, { months, days, weekdays, eitherDay }: Schedule): boolean {
  if (!months.includes(day.getUTCMonth() + 1)) return false;
  const [byDate, byWeekday] = [days.includes(day.getUTCDate()), weekdays.includes(day.getUTCDay())];
  return eitherDay ? byDate || byWeekday : byDate && byWeekday;
}

/** `day`, like each `wall`, is a reading of the zone's clocks, counted as if it were UTC. */
function instantsOn(day: number, { hours, minutes, isFixed }: Schedule, offsetAt: Offsets): number[] {
  const walls = hours.flatMap((hour) => minutes.map((minute) => day + hour * HOUR_MS + minute * MINUTE_MS));
  const [early, late] = [day - DAY_MS, day + 2 * DAY_MS];
  const [before, after] = [offsetAt(early), offsetAt(late)];
  if (before === after) return walls.map((wall) => wall - before);

  const change = changeBetween(early, late, offsetAt);
  return walls.flatMap((wall) => {
    const instants = [
      ...(wall - before < change ? [wall - before] : []),
      ...(wall - after < change ? [] : [wall - after]),
    ];
    return isFixed ? (instants[0] ?? change) : instants;
  });
}
