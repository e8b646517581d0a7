import { DAY_MS, daysInMonth, HOUR_MS, isLeapYear, midnightOf } from '../civil.ts';
import { readOffset, type Setting } from './clock.ts';

function rulePattern(): string {
  const name = String.raw`([A-Za-z]{3,}|<[-+A-Za-z\d]{3,}>)`;
  const minutes = String.raw`(?::[0-5]?\d){0,2}`;
  const offset = String.raw`([-+]?0*(?:1?\d|2[0-4])${minutes})`;
  const change = String.raw`,(J?\d{1,3}|M(?:0?[1-9]|1[0-2])\.[1-5]\.[0-6])(?:/([-+]?\d{1,3}${minutes}))?`;
  return `^${name}${offset}(?:${name}${offset}?(?:${change}${change})?)?$`;
}

/**
 * Reads a zone in the notation of POSIX, such as `IST-5:30` or `CET-1CEST,M3.5.0,M10.5.0/3`, where an offset is that of
 * UTC from the zone. Summer time with no dates has those of the United States, as in the C library.
 */
export function readRule(text: string): ((instant: number) => Setting) | undefined {
  const [, name, offset = '', summerName, summerOffset, ...changes] = new RegExp(rulePattern()).exec(text) ?? [];
  if (name === undefined) return undefined;
  const winter = settingOf(name, 0 - readOffset(offset));
  if (summerName === undefined) return () => winter;

  const summer = settingOf(summerName, summerOffset ? 0 - readOffset(summerOffset) : winter.offset + HOUR_MS);
  const [startDay = 'M3.2.0', startTime = '2', endDay = 'M11.1.0', endTime = '2'] = changes;
  const [start, end] = [readDay(startDay), readDay(endDay)];
  if (!start || !end) return undefined;
  const [untilStart, untilEnd] = [readOffset(startTime) - winter.offset, readOffset(endTime) - summer.offset];
  return (instant) => {
    const year = new Date(instant).getUTCFullYear();
    // A change may fall in the year before its own, or in the one after.
    const latest = (dayIn: (year: number) => number, time: number) =>
      [1, 0, -1, -2].map((step) => dayIn(year + step) + time).find((change) => change <= instant) ?? 0;
    // Summer time that ends as it begins again lasts all year.
    return latest(start, untilStart) >= latest(end, untilEnd) ? summer : winter;
  };
}

function settingOf(name: string, offset: number): Setting {
  return { offset, abbreviation: name.replace(/[<>]/g, '') };
}

/** `Mm.w.d` is a weekday of a month, `Jn` counts from 1 and leaves out 29 February, and `n` counts from 0. */
function readDay(text: string): ((year: number) => number) | undefined {
  const [number = 0, week = 0, weekday = 0] = text.replace(/^[JM]/, '').split('.').map(Number);
  if (text.startsWith('M')) {
    return (year) => {
      const first = 1 + ((weekday + 7 - new Date(midnightOf(year, number, 1)).getUTCDay()) % 7);
      const day = first + 7 * (week - 1);
      return midnightOf(year, number, day > daysInMonth(year, number) ? day - 7 : day);
    };
  }
  if (number > 365) return undefined;
  if (!text.startsWith('J')) return (year) => midnightOf(year, 1, 1) + number * DAY_MS;
  if (number === 0) return undefined;
  return (year) => midnightOf(year, 1, number >= 60 && isLeapYear(year) ? number + 1 : number);
}
