// A `wall` is a reading of a zone's clocks, in milliseconds, counted as if it were UTC.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

export const WEEKDAYS = /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MONTHS =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(' ');

/**
 * Tells whether a year has a 29 February, by the Gregorian rule.
 *
 * @throws RangeError if `year` is not an integer.
 * @shell time_is_leap_year
 * @example
 * ```ts
 * isLeapYear(2024); // => true
 * isLeapYear(2100); // => false
 * ```
 */
export function isLeapYear(year: number): boolean {
  if (!Number.isSafeInteger(year)) throw new RangeError(`Cannot use a year: it must be an integer, got ${year}`);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/**
 * Gives the length of a month.
 *
 * @param month - From 1 to 12, unlike that of a `Date`.
 * @throws RangeError if `year` is not an integer, or `month` is out of range.
 * @shell time_month_end
 * @example
 * ```ts
 * daysInMonth(2024, 2); // => 29
 * ```
 */
export function daysInMonth(year: number, month: number): number {
  const days = [31, isLeapYear(year) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  if (days === undefined) throw new RangeError(`Cannot use a month: it must be from 1 to 12, got ${month}`);
  return days;
}

/** The wall at which a day begins. `Date.UTC` would take the year 24 for 1924. */
export function midnightOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

export function daysSinceMonday(wall: Date): number {
  return (wall.getUTCDay() + 6) % 7;
}

/** Refuses a date that is invalid, or whose year has no four digits, as when seconds are taken for milliseconds. */
export function checkDate(action: string, date: Date): void {
  if (isInRange(date.getTime())) return;
  throw new RangeError(`Cannot ${action}: the date must be in the years 1 to 9999, got ${date.toJSON() ?? date}`);
}

export function isInRange(instant: number): boolean {
  const year = new Date(instant).getUTCFullYear();
  return year >= 1 && year <= 9999;
}
