import { checkDate, DAY_MS, daysSinceMonday, MONTHS, WEEKDAYS } from './civil.ts';
import { partsOfOffset, wallAt, type Zone } from './zone/clock.ts';
import { type ZoneOptions, zoneOf } from './zone/lookup.ts';

/** What only the command asks of the formatter. */
interface Extras {
  /** The fraction of the second, which may be finer than that of a `Date`. */
  nanoseconds?: number | undefined;
  /** Whether an unknown conversion is copied, and not refused. */
  isLenient?: boolean | undefined;
}

interface Moment extends Extras {
  instant: number;
  zone: Zone;
  /** The date whose UTC fields are what the zone's clocks show. */
  wall: Date;
}

/** What stands between the `%` and the letter: the last of the padding flags, and the width. */
interface Padding {
  flag: string;
  width: number | undefined;
}

/** Text, or a number with the width and the padding flag that it has by default. */
type Field = string | [value: number | string, width: number, flag?: string];

/** `E` and `O` ask for the locale's other numerals, and the C locale has none. */
const CONVERSION =
  /%([-_0+^#]*)(\d*)(?:E(?=[cCnpPqrRstTuxXyYzZ:])|O(?=[bBCdegGhHIjklmMnNpPrRsStTuUVwWyzZ]))?(:{1,3}z|.?)/gsu;

const COMPOUNDS: Record<string, string> = {
  c: '%a %b %e %T %-Y',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%D',
  X: '%T',
};

/**
 * Formats an instant as GNU `date` does in the C locale. It knows `%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %k
 * %l %m %M %n %N %p %P %q %r %R %s %S %t %T %u %U %V %w %W %x %X %y %Y %z %:z %::z %:::z %Z %%`, and `%o` for the English
 * ending of the day of the month. The flags `-`, `_`, `0`, `+`, `^` and `#`, and then a width, may come before the letter.
 *
 * @throws RangeError for any other conversion, an unknown zone, or a date outside the years 1 to 9999.
 * @shell time_format
 * @example
 * ```ts
 * const date = new Date('2024-07-03T09:46:40.250Z');
 * strftime(date, '%F %T.%3N %Z', { timeZone: 'UTC' }); // => '2024-07-03 09:46:40.250 UTC'
 * strftime(date, '%A the %-d%o, %R %:z', { timeZone: 'Asia/Kolkata' }); // => 'Wednesday the 3rd, 15:16 +05:30'
 * ```
 */
export function strftime(date: Date, format: string, { timeZone }: ZoneOptions = {}): string {
  return formatIn(zoneOf(timeZone), date, format);
}

export function formatIn(zone: Zone, date: Date, format: string, extras: Extras = {}): string {
  checkDate('format a time', date);
  const instant = date.getTime();
  return render(format, { ...extras, instant, zone, wall: new Date(wallAt(zone, instant)) });
}

function render(format: string, moment: Moment): string {
  return format.replace(CONVERSION, (conversion, flags: string, digits: string, letter: string) => {
    const padding = { flag: flags.replace(/[#^]/g, '').slice(-1), width: digits ? Number(digits) : undefined };
    const field = fieldOf(letter, padding, moment);
    if (field !== undefined) return recased(padded(field, letter, padding), letter, flags);
    if (moment.isLenient) return conversion;
    throw new RangeError(`Cannot format a time: a conversion is unknown, got ${JSON.stringify(conversion)}`);
  });
}

function fieldOf(letter: string, padding: Padding, moment: Moment): Field | undefined {
  const { instant, zone, wall } = moment;
  const { flag, width } = padding;
  const [year, month, day] = [wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate()];
  const [weekday, sinceMonday, hour] = [wall.getUTCDay(), daysSinceMonday(wall), wall.getUTCHours()];
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(wall.getTime() + (3 - sinceMonday) * DAY_MS);
  const compound = COMPOUNDS[letter];
  if (compound) return render(compound, moment);

  // biome-ignore format: a table
  switch (letter) {
    case 'a': return WEEKDAYS[weekday]?.slice(0, 3);
    case 'A': return WEEKDAYS[weekday];
    case 'b': case 'h': return MONTHS[month]?.slice(0, 3);
    case 'B': return MONTHS[month];
    case 'C': return [Math.floor(year / 100), 2];
    case 'd': return [day, 2];
    case 'D': return render(`%m/%d/%${flag}y`, moment);
    case 'e': return [day, 2, '_'];
    case 'F': return render(`%${flag}${flag || width ? Math.max((width ?? 0) - 6, 1) : ''}Y-%m-%d`, moment);
    case 'g': return [thursday.getUTCFullYear() % 100, 2];
    case 'G': return [thursday.getUTCFullYear(), 4];
    case 'H': return [hour, 2];
    case 'I': return [hour % 12 || 12, 2];
    case 'j': return [daysIntoYear(wall) + 1, 3];
    case 'k': return [hour, 2, '_'];
    case 'l': return [hour % 12 || 12, 2, '_'];
    case 'm': return [month + 1, 2];
    case 'M': return [wall.getUTCMinutes(), 2];
    case 'n': return '\n';
    case 'N': return fractionOf(moment, padding);
    case 'o': return (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
    case 'p': return hour < 12 ? 'AM' : 'PM';
    case 'P': return hour < 12 ? 'am' : 'pm';
    case 'q': return [Math.floor(month / 3) + 1, 1];
    case 's': return [Math.floor(instant / 1000), 1];
    case 'S': return [wall.getUTCSeconds(), 2];
    case 't': return '\t';
    case 'u': return [sinceMonday + 1, 1];
    case 'U': return [Math.floor((daysIntoYear(wall) + 7 - weekday) / 7), 2];
    case 'V': return [Math.floor(daysIntoYear(thursday) / 7) + 1, 2];
    case 'w': return [weekday, 1];
    case 'W': return [Math.floor((daysIntoYear(wall) + 7 - sinceMonday) / 7), 2];
    case 'y': return [year % 100, 2];
    case 'Y': return [year, 4];
    case 'z': case ':z': case '::z': case ':::z': return offsetField(moment, letter.length - 1);
    case 'Z': return zone.abbreviationAt(instant);
    case '%': return '%';
    default: return undefined;
  }
}

function padded(field: Field, letter: string, { flag, width }: Padding): string {
  const [value, usualWidth, usualFlag = '0'] = typeof field === 'string' ? [field, 0, '_'] : field;
  const [text, wanted] = [String(value), width ?? usualWidth];
  if (flag === '-') return text;
  if ((flag || usualFlag) === '_') return text.padStart(wanted);
  if (typeof field === 'string') return text.padStart(wanted, '0');
  const isLongYear = flag === '+' && 'CgGyY'.includes(letter) && wanted > usualWidth;
  const sign = /^[-+]/.exec(text)?.[0] ?? (isLongYear ? '+' : '');
  return sign + text.replace(/^[-+]/, '').padStart(wanted - sign.length, '0');
}

/** `^` asks for upper case, and `#` for the case that a name does not usually have. */
function recased(text: string, letter: string, flags: string): string {
  const isSwapped = flags.includes('#');
  if (letter === 'P' || (isSwapped && 'pZ'.includes(letter))) return text.toLowerCase();
  return flags.includes('^') || (isSwapped && 'aAbBh'.includes(letter)) ? text.toUpperCase() : text;
}

function daysIntoYear(wall: Date): number {
  return (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / DAY_MS;
}

/** A fraction is padded on its right. */
function fractionOf({ wall, nanoseconds = wall.getUTCMilliseconds() * 1e6 }: Moment, { flag, width }: Padding): string {
  const digits = String(nanoseconds).padStart(9, '0').slice(0, width);
  if (flag === '-' && width === undefined) return digits;
  const needed = digits.replace(/(?<=.)0+$/, '');
  return flag === '-' ? needed : needed.padEnd(width ?? 9, flag === '_' ? ' ' : '0');
}

function offsetField({ zone, instant }: Moment, colons: number): Field {
  const offset = zone.offsetAt(instant);
  const needed = partsOfOffset(offset);
  const parts = colons === 3 ? needed : [...needed, '00', '00'].slice(0, colons === 2 ? 3 : 2);
  const text = parts.join(colons ? ':' : '');
  // A place where nobody lived yet has the abbreviation -00.
  const isWest = offset < 0 || (offset === 0 && zone.abbreviationAt(instant).startsWith('-'));
  return [(isWest ? '-' : '+') + text.replace(/^0+(?=\d)/, ''), text.length + 1];
}
