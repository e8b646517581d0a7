import { checkDate } from './civil.ts';
import { strftime } from './format.ts';
import { fullNameOf, type ZoneOptions } from './zone/lookup.ts';

/** Options of {@link timestamp}. */
export interface TimestampOptions extends ZoneOptions {
  /** The time to show. The default is now. */
  date?: Date | undefined;
}

/**
 * Formats the present, or another time, with {@link strftime}.
 *
 * @param format - The default is `%a %b %d %I:%M:%S %p ZONE %Y`, with the zone's full name if it has one.
 * @throws RangeError for an unknown conversion or zone, or a date outside the years 1 to 9999.
 * @shell timestamp
 * @example
 * ```ts
 * const date = new Date('2024-06-07T05:00Z');
 * timestamp('backup-%F-%H%M.tar', { date, timeZone: 'UTC' }); // => 'backup-2024-06-07-0500.tar'
 * timestamp(undefined, { date, timeZone: 'Pacific/Auckland' }); // => 'Fri Jun 07 05:00:00 PM Pacific/Auckland 2024'
 * ```
 */
export function timestamp(format?: string, { date = new Date(), timeZone }: TimestampOptions = {}): string {
  return strftime(date, format ?? `%a %b %d %I:%M:%S %p ${fullNameOf(timeZone) ?? '%Z'} %Y`, { timeZone });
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
  const hour = Number(strftime(date, '%H'));
  return `Good ${hour < 12 ? 'morning' : hour < 18 ? 'afternoon' : 'evening'}!`;
}
