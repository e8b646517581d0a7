import { readlinkSync } from 'node:fs';
import { checkTz } from './tz.ts';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Offsets = (instant: number) => number;

/** Without a name it is the local zone. That and UTC are had without `Intl`, which takes milliseconds to start. */
export function offsetsOf(timeZone: string | undefined): Offsets {
  if (timeZone === undefined) {
    checkTz();
    return localOffset;
  }
  if (timeZone === 'UTC') return () => 0;
  const format = zoneFormat(timeZone, 'longOffset');
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([-+])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
    return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
}

/** As in `EST` or `GMT+1`. */
export function abbreviationOf(timeZone: string | undefined, date: Date): string {
  if ((timeZone ?? process.env.TZ) === 'UTC') return 'UTC';
  const parts = zoneFormat(timeZone, 'short').formatToParts(date);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** As in `Pacific/Auckland`. */
export function fullNameOf(timeZone: string | undefined, date: Date): string {
  const given = timeZone ?? process.env.TZ?.replace(/^:/, '') ?? systemZone();
  if (given === 'UTC' || given === 'Etc/UTC') return 'UTC';
  const known: string | undefined = zoneFormat(timeZone, 'short').resolvedOptions().timeZone;
  if (known === undefined || known === 'Etc/Unknown') return abbreviationOf(timeZone, date);
  // Intl turns some names into the ones that they replaced, such as Europe/Kyiv into Europe/Kiev.
  return known !== 'UTC' && /^[A-Z][a-z]+\/[A-Z]/.test(given) ? given : known;
}

/** Refuses a date that is invalid, or whose year has no four digits, as when seconds are taken for milliseconds. */
export function checkDate(action: string, date: Date): void {
  const year = date.getUTCFullYear();
  if (year >= 1 && year <= 9999) return;
  throw new RangeError(`Cannot ${action}: the date must be in the years 1 to 9999, got ${date.toJSON() ?? date}`);
}

function systemZone(): string {
  try {
    return readlinkSync('/etc/localtime').split('zoneinfo/')[1] ?? '';
  } catch {
    // It is a copy, or absent.
    return '';
  }
}

function localOffset(instant: number): number {
  // getTimezoneOffset drops the seconds that the oldest offsets have.
  const date = new Date(instant);
  const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
  const whole = -date.getTimezoneOffset() * MINUTE_MS;
  return whole + (whole < 0 && seconds > 0 ? seconds - 60 : seconds) * 1000;
}

function zoneFormat(timeZone: string | undefined, timeZoneName: 'short' | 'longOffset'): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName });
  } catch {
    throw new RangeError(
      `Cannot use a time zone: it must be named as Europe/Paris is, got ${JSON.stringify(timeZone)}`,
    );
  }
}
