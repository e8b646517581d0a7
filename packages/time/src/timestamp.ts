import { checkTz } from './tz.ts';
import { abbreviationOf, checkDate, DAY_MS, fullNameOf, MINUTE_MS, offsetsOf } from './zone.ts';

/** Options of {@link timestamp}. */
export interface TimestampOptions {
  /** The time to show. The default is now. */
  date?: Date | undefined;
  /** A name such as `UTC` or `Pacific/Auckland`. The default is the local zone. */
  timeZone?: string | undefined;
}

interface Moment {
  date: Date;
  timeZone: string | undefined;
  offset: number;
  /** The date whose UTC fields are what the zone's clocks show. */
  wall: Date;
}

/** Text, or a number with the width and the filling that it has by default. */
type Field = string | [value: number, width: number, fill?: string];

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December';

const COMPOUNDS: Record<string, string> = {
  c: '%a %b %e %T %-Y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
};

/**
 * Formats a time as `strftime` does in the C locale. It knows `%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %k %l
 * %m %M %n %p %P %r %R %s %S %t %T %u %U %V %w %W %x %X %y %Y %z %:z %Z %%`, and the padding flags `-`, `_` and `0`.
 * `%Z` is the short name that `Intl` has for `en-US`: `UTC` or `EST`, but `GMT+1`.
 *
 * @param format - The default is `%a %b %d %I:%M:%S %p ZONE %Y`, with the zone's full name.
 * @throws RangeError for any other conversion, an unknown zone, a `TZ` that Node cannot follow, or a date outside the years 1 to 9999.
 * @shell timestamp
 * @example
 * ```ts
 * const date = new Date('2024-06-07T05:00Z');
 * timestamp('backup-%F-%H%M.tar', { date, timeZone: 'UTC' }); // => 'backup-2024-06-07-0500.tar'
 * timestamp(undefined, { date, timeZone: 'Pacific/Auckland' }); // => 'Fri Jun 07 05:00:00 PM Pacific/Auckland 2024'
 * ```
 */
export function timestamp(format?: string, { date = new Date(), timeZone }: TimestampOptions = {}): string {
  checkDate('format a time', date);
  const offset = offsetsOf(timeZone)(date.getTime());
  const moment = { date, timeZone, offset, wall: new Date(date.getTime() + offset) };
  return render(format ?? `%a %b %d %I:%M:%S %p ${fullNameOf(timeZone, date)} %Y`, moment);
}

/**
 * Gives `Good morning!` before 12:00 local time, `Good afternoon!` before 18:00, and then `Good evening!`.
 *
 * @shell greet
 * @example
 * ```ts
 * greet(new Date('2024-06-07T18:00')); // => 'Good evening!'
 * ```
 */
export function greet(date: Date = new Date()): string {
  checkDate('greet', date);
  checkTz();
  const hour = date.getHours();
  return `Good ${hour < 12 ? 'morning' : hour < 18 ? 'afternoon' : 'evening'}!`;
}

function render(format: string, moment: Moment): string {
  return format.replace(/%([-_0]*)(:?.?)/gsu, (conversion, flags: string, letter: string) => {
    const flag = flags.slice(-1);
    const field = fieldOf(letter, flag, moment);
    if (field === undefined) {
      throw new RangeError(`Cannot format a time: a conversion is unknown, got ${JSON.stringify(conversion)}`);
    }
    if (typeof field === 'string') return field;
    const [value, width, fill = '0'] = field;
    return String(value).padStart(flag === '-' ? 0 : width, flag === '_' ? ' ' : flag || fill);
  });
}

function fieldOf(letter: string, flag: string, moment: Moment): Field | undefined {
  const { date, timeZone, offset, wall } = moment;
  const [year, weekday, hour] = [wall.getUTCFullYear(), wall.getUTCDay(), wall.getUTCHours()];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(wall.getTime() + (3 - sinceMonday) * DAY_MS);
  const month = () => MONTHS.split(' ')[wall.getUTCMonth()];
  const compound = COMPOUNDS[letter];
  if (compound) return render(compound, moment);

  // biome-ignore format: a table
  switch (letter) {
    case 'a': return DAYS[weekday]?.slice(0, 3);
    case 'A': return DAYS[weekday];
    case 'b': case 'h': return month()?.slice(0, 3);
    case 'B': return month();
    case 'C': return [Math.floor(year / 100), 2];
    case 'd': return [wall.getUTCDate(), 2];
    case 'D': return render(`%m/%d/%${flag}y`, moment);
    case 'e': return [wall.getUTCDate(), 2, ' '];
    case 'g': return [thursday.getUTCFullYear() % 100, 2];
    case 'G': return [thursday.getUTCFullYear(), 4];
    case 'H': return [hour, 2];
    case 'I': return [hour % 12 || 12, 2];
    case 'j': return [daysIntoYear(wall) + 1, 3];
    case 'k': return [hour, 2, ' '];
    case 'l': return [hour % 12 || 12, 2, ' '];
    case 'm': return [wall.getUTCMonth() + 1, 2];
    case 'M': return [wall.getUTCMinutes(), 2];
    case 'n': return '\n';
    case 'p': return hour < 12 ? 'AM' : 'PM';
    case 'P': return hour < 12 ? 'am' : 'pm';
    case 's': return [Math.floor(date.getTime() / 1000), 1];
    case 'S': return [wall.getUTCSeconds(), 2];
    case 't': return '\t';
    case 'u': return [sinceMonday + 1, 1];
    case 'U': return [Math.floor((daysIntoYear(wall) + 7 - weekday) / 7), 2];
    case 'V': return [Math.floor(daysIntoYear(thursday) / 7) + 1, 2];
    case 'w': return [weekday, 1];
    case 'W': return [Math.floor((daysIntoYear(wall) + 7 - sinceMonday) / 7), 2];
    case 'y': return [year % 100, 2];
    case 'Y': return [year, 4];
    case 'z': return offsetText(offset, '', flag);
    case ':z': return offsetText(offset, ':', flag);
    case 'Z': return abbreviationOf(timeZone, date);
    case '%': return '%';
    default: return undefined;
  }
}

function daysIntoYear(wall: Date): number {
  return (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / DAY_MS;
}

function offsetText(offset: number, colon: string, flag: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE_MS);
  const full = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(colon);
  const text = (offset < 0 ? '-' : '+') + (flag === '-' || flag === '_' ? full.replace(/^0+(?=\d)/, '') : full);
  return flag === '_' ? text.padStart(full.length + 1) : text;
}
