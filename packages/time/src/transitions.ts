import { DAY_MS, midnightOf } from './civil.ts';
import { changeBetween, wallAt } from './zone/clock.ts';
import { type ZoneOptions, zoneOf } from './zone/lookup.ts';

/** A change of a zone's clocks. An offset is positive east of Greenwich. */
export interface Transition {
  /** The first second of the new offset. */
  at: Date;
  /** How far the clocks were ahead of UTC until then. */
  offsetBeforeSeconds: number;
  /** How far they are ahead from then on. */
  offsetAfterSeconds: number;
}

/**
 * Lists the changes of a zone's offset from UTC during a year, in order. A change belongs to the year that the clocks
 * show just after it.
 *
 * @throws RangeError if `year` is not from 1 to 9999.
 * @shell time_dst
 * @example
 * ```ts
 * transitions(2024, { timeZone: 'Europe/Paris' })[0];
 * // => { at: new Date('2024-03-31T01:00Z'), offsetBeforeSeconds: 3600, offsetAfterSeconds: 7200 }
 * transitions(2024, { timeZone: 'Asia/Tokyo' }); // => []
 * ```
 */
export function transitions(year: number, { timeZone }: ZoneOptions = {}): Transition[] {
  if (!Number.isInteger(year) || year < 1 || year > 9999) {
    throw new RangeError(`Cannot list clock changes: the year must be from 1 to 9999, got ${year}`);
  }
  const zone = zoneOf(timeZone);
  const found: Transition[] = [];
  for (let day = midnightOf(year, 1, -1); day <= midnightOf(year + 1, 1, 2); day += DAY_MS) {
    const before = zone.offsetAt(day);
    if (before === zone.offsetAt(day + DAY_MS)) continue;
    const at = changeBetween(day, day + DAY_MS, zone.offsetAt);
    if (new Date(wallAt(zone, at)).getUTCFullYear() !== year) continue;
    found.push({ at: new Date(at), offsetBeforeSeconds: before / 1000, offsetAfterSeconds: zone.offsetAt(at) / 1000 });
  }
  return found;
}
