import { checkDate, DAY_MS, daysInMonth, isInRange, MONTHS, midnightOf } from './civil.ts';
import { type Fields, fieldsIn } from './forms.ts';
import { instantOf, readOffset } from './zone/clock.ts';
import { type ZoneOptions, zoneOf } from './zone/lookup.ts';

/** Options of {@link parse}. */
export interface ParseOptions extends ZoneOptions {
  /** The time by which to tell the year of a timestamp that has none. The default is the present. */
  now?: Date | undefined;
}

/** Makes the error for a rule that the text breaks. */
type Refusal = (rule: string, kind?: ErrorConstructor) => Error;

/** From the start of 1601 to that of 1970. */
const LDAP_EPOCH_MS = 11_644_473_600_000n;

/** The most years from one 29 February to the next. */
const MAX_LEAP_GAP = 8;

/**
 * Reads a timestamp as logs and programs write it: ISO 8601 (also with slashes), an access log's, that of mail and
 * HTTP, those of `date`, OpenSSL, git, systemd and syslog, or `@` and epoch seconds. It may be in square brackets.
 *
 * Without a zone it is a clock time in `timeZone`, and a bare date is the start of that day. Without a year it has the
 * latest one that puts it no more than 24 hours after `now`.
 *
 * @throws SyntaxError for any other form, and for an abbreviation such as `CST`: nothing is guessed.
 * @throws RangeError if a field is out of range.
 * @shell time_parse
 * @example
 * ```ts
 * parse('[05/Mar/2024:14:07:09 +0100]'); // => new Date('2024-03-05T13:07:09Z')
 * parse('Dec 31 23:59:58', { timeZone: 'UTC', now: new Date('2025-01-01') }); // => new Date('2024-12-31T23:59:58Z')
 * parse('03/05/2024'); // throws SyntaxError
 * ```
 */
export function parse(text: string, { timeZone, now = new Date() }: ParseOptions = {}): Date {
  checkDate('read a time', now);
  const refusal: Refusal = (rule, kind = RangeError) =>
    new kind(`Cannot read a time: ${rule}, got ${JSON.stringify(text)}`);
  const bare = text
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .trim()
    .replace(/[ \t]+/g, ' ');
  const fields = fieldsIn(bare);
  if (!fields) throw refusal(objectionTo(bare), SyntaxError);

  const offset = fields.zone === undefined ? undefined : offsetIn(fields.zone, refusal);
  // A zone that was named is checked even if this text does not need it.
  const zone = timeZone === undefined && (fields.zone ?? fields.epoch) ? undefined : zoneOf(timeZone);
  const place = (wall: number) => (zone && offset === undefined ? instantOf(zone, wall) : wall - (offset ?? 0));
  const instant = fields.epoch ? epochIn(fields) : instantIn(fields, place, now, refusal);
  if (!isInRange(instant) || fields.year === '0000') throw refusal('the year must be from 1 to 9999');
  return new Date(instant);
}

/**
 * Converts a time of Active Directory or of a Windows file: steps of 100 ns since 1601 began in UTC. It is rounded down
 * to milliseconds. 0 and 2^63 − 1, which mean "never" there, are converted like any other value.
 *
 * @throws RangeError if `ticks` is not a decimal integer, is negative, or is too late for a `Date`.
 * @shell time_ldaptime_to_epoch
 * @example
 * ```ts
 * fromLdapTime('133500000000000000'); // => new Date('2024-01-17T21:20:00Z')
 * ```
 */
export function fromLdapTime(ticks: bigint | string): Date {
  const refusal = (rule: string) =>
    new RangeError(`Cannot convert an LDAP time: it must be ${rule}, got ${JSON.stringify(String(ticks))}`);
  if (!/^\d+$/.test(String(ticks))) throw refusal('a decimal integer, 0 or more');
  const date = new Date(Number(BigInt(ticks) / 10_000n - LDAP_EPOCH_MS));
  if (Number.isNaN(date.getTime())) throw refusal('one that a Date can hold');
  return date;
}

function objectionTo(text: string): string {
  if (/^-?\d+([.,]\d+)?$/.test(text)) return 'a bare number is ambiguous, so epoch seconds need an @ in front';
  if (/^\d\d?([-/.])\d\d?\1\d\d/.test(text))
    return 'the order of day and month is ambiguous, so the year must be first';
  return 'it must be in a known form, such as 2024-03-05 14:07:09 +0100';
}

function offsetIn(zone: string, refusal: Refusal): number {
  if (/^(Z|UTC?|GMT)$/i.test(zone)) return 0;
  if (!/^[-+]/.test(zone)) {
    throw refusal(`an abbreviation may have several meanings, so ${zone} must be UTC or an offset`, SyntaxError);
  }
  if (!/^.([01]\d|2[0-3])(:?[0-5]\d)?$/.test(zone)) throw refusal('the offset must be at most 23:59');
  return readOffset(zone.replace(/(\d\d)(\d\d)/, '$1:$2'));
}

function millisecondsIn(fraction = ''): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0'));
}

/** It is rounded down, which before 1970 is away from zero. */
function epochIn({ epoch = '', fraction = '' }: Fields): number {
  const ms = millisecondsIn(fraction);
  return Number(epoch) * 1000 + (epoch.startsWith('-') ? -ms - Number(/[1-9]/.test(fraction.slice(3))) : ms);
}

function instantIn(fields: Fields, place: (wall: number) => number, now: Date, refusal: Refusal): number {
  const read = (field: keyof Fields, min: number, max: number): number => {
    const value = Number(fields[field] ?? 0);
    if (value >= min && value <= max) return value;
    throw refusal(`the ${field} must be from ${min} to ${max}`);
  };
  const month = monthNamed(fields.month ?? '') ?? read('month', 1, 12);
  // Any leap year will do for a timestamp that has none.
  const day = read('day', 1, daysInMonth(Number(fields.year ?? 2000), month));
  const [minutes, second] = [read('hour', 0, 23) * 60 + read('minute', 0, 59), read('second', 0, 60)];
  // Second 60 is added as elapsed time, since the clocks may change as that minute ends.
  const inYear = (year: number) =>
    place(midnightOf(year, month, day) + (minutes * 60 + Math.min(second, 59)) * 1000) +
    (second === 60 ? 1000 : 0) +
    millisecondsIn(fields.fraction);
  if (fields.year) return inYear(Number(fields.year));

  for (let year = now.getUTCFullYear() + 1; year >= now.getUTCFullYear() - MAX_LEAP_GAP; year--) {
    const instant = day <= daysInMonth(year, month) ? inYear(year) : Number.NaN;
    if (instant <= now.getTime() + DAY_MS) return instant;
  }
  return Number.NaN;
}

/** The number of the month whose English name begins with these three letters or more. */
export function monthNamed(word: string): number | undefined {
  const index = word.length < 3 ? -1 : MONTHS.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase()));
  return index < 0 ? undefined : index + 1;
}
