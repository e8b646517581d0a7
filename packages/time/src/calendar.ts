import { checkDate, DAY_MS, daysInMonth, daysSinceMonday, isInRange, midnightOf } from './civil.ts';
import { changeBetween, instantOf, wallAt } from './zone/clock.ts';
import { type ZoneOptions, zoneOf } from './zone/lookup.ts';

/** How far to move a date. Each field is an integer of either sign, and 0 by default. */
export interface Amount {
  /** Twelve months each. */
  years?: number | undefined;
  /** Months of the calendar. */
  months?: number | undefined;
  /** Seven days each. */
  weeks?: number | undefined;
  /** Days of the calendar, which may last 23 or 25 hours. */
  days?: number | undefined;
  /** Elapsed hours. */
  hours?: number | undefined;
  /** Elapsed minutes. */
  minutes?: number | undefined;
  /** Elapsed seconds. */
  seconds?: number | undefined;
}

/** A period of the calendar. */
export type CalendarUnit = 'day' | 'week' | 'month' | 'year';

const FIELDS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

/**
 * Moves a date on a zone's calendar. Years and months come first, and a day that the month lacks becomes its last; then
 * weeks and days, which keep the clock time; then hours, minutes and seconds, as elapsed time.
 *
 * @throws RangeError if a field is unknown or is not a safe integer, or a date is outside the years 1 to 9999.
 * @shell time_add_months, time_sub_months, time_add_years, time_sub_years
 * @example
 * ```ts
 * add(new Date('2024-01-31T12:00Z'), { months: 1 }, { timeZone: 'UTC' }); // => new Date('2024-02-29T12:00Z')
 *
 * const noon = new Date('2024-03-30T12:00+01:00');
 * add(noon, { days: 1 }, { timeZone: 'Europe/Paris' }); // => new Date('2024-03-31T12:00+02:00')
 * add(noon, { hours: 24 }, { timeZone: 'Europe/Paris' }); // => new Date('2024-03-31T13:00+02:00')
 * ```
 */
export function add(date: Date, amount: Amount, { timeZone }: ZoneOptions = {}): Date {
  checkDate('move a date', date);
  checkAmount(amount);
  const zone = zoneOf(timeZone);
  // Large fields may cancel out.
  const total = (weights: Amount) =>
    Number(
      Object.entries(weights).reduce(
        (sum, [field, weight]) => sum + BigInt(amount[field as keyof Amount] ?? 0) * BigInt(weight),
        0n,
      ),
    );
  const inRange = (instant: number, margin = 0): number => {
    if (isInRange(instant - margin) || isInRange(instant + margin)) return instant;
    const given = `${date.toJSON()} and ${JSON.stringify(amount)}`;
    throw new RangeError(`Cannot move a date: the result must be in the years 1 to 9999, got ${given}`);
  };

  const from = wallAt(zone, date.getTime());
  const to = monthsLater(from, total({ years: 12, months: 1 })) + total({ weeks: 7, days: 1 }) * DAY_MS;
  // A time in a repeated hour would become the earlier one.
  const moved = to === from ? date.getTime() : instantOf(zone, inRange(to, DAY_MS));
  return new Date(inRange(moved + total({ hours: 3600, minutes: 60, seconds: 1 }) * 1000));
}

/**
 * Gives the first instant of the day, week, month or year that holds a date in a zone. A week begins on Monday. Where
 * the clocks skip midnight, it is the end of the gap.
 *
 * @throws RangeError for an unknown unit, or a date outside the years 1 to 9999.
 * @example
 * ```ts
 * const date = new Date('2024-09-08T15:00Z');
 * startOf(date, 'month', { timeZone: 'UTC' }); // => new Date('2024-09-01T00:00Z')
 * startOf(date, 'day', { timeZone: 'America/Santiago' }); // => new Date('2024-09-08T01:00-03:00')
 * ```
 */
export function startOf(date: Date, unit: CalendarUnit, { timeZone }: ZoneOptions = {}): Date {
  checkDate('find the start of a period', date);
  const zone = zoneOf(timeZone);
  const midnight = firstMidnightOf(new Date(wallAt(zone, date.getTime())), unit);
  const instant = instantOf(zone, midnight);
  // A gap may begin before midnight.
  const gap = wallAt(zone, instant) - midnight;
  return new Date(gap === 0 ? instant : changeBetween(instant - gap, instant, zone.offsetAt));
}

function checkAmount(amount: Amount): void {
  for (const [field, value = 0] of Object.entries(amount)) {
    if (!FIELDS.includes(field)) {
      throw new RangeError(`Cannot move a date: a field must be one of ${FIELDS.join(', ')}, got ${field}`);
    }
    if (!Number.isSafeInteger(value)) {
      throw new RangeError(`Cannot move a date: ${field} must be a safe integer, got ${value}`);
    }
  }
}

/** It is NaN if no `Date` can hold it. */
function monthsLater(wall: number, months: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  if (Number.isNaN(date.setUTCMonth(date.getUTCMonth() + months, 1))) return Number.NaN;
  return date.setUTCDate(Math.min(day, daysInMonth(date.getUTCFullYear(), date.getUTCMonth() + 1)));
}

function firstMidnightOf(wall: Date, unit: CalendarUnit): number {
  const [year, month, day] = [wall.getUTCFullYear(), wall.getUTCMonth() + 1, wall.getUTCDate()];
  if (unit === 'day') return midnightOf(year, month, day);
  if (unit === 'week') return midnightOf(year, month, day - daysSinceMonday(wall));
  if (unit === 'month') return midnightOf(year, month, 1);
  if (unit === 'year') return midnightOf(year, 1, 1);
  const rule = 'the unit must be day, week, month or year';
  throw new RangeError(`Cannot find the start of a period: ${rule}, got ${JSON.stringify(unit)}`);
}
