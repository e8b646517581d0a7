import { existsSync, readFileSync } from 'node:fs';

/** A POSIX zone with no summer time, such as `JST-9` or `<+0530>-5:30`. The offset is that of UTC from it. */
const FIXED = /^(?:[a-z]{3,}|<[^>]+>)([-+]?)(\d+)(?::(\d+))?(?::00)?$/i;

let verdict: { tz: string; isFollowed: boolean } | undefined;

/** Whether `Date` follows `TZ`. Node takes a value that it cannot read for some other zone, and says nothing. */
export function isTzFollowed(): boolean {
  const tz = process.env.TZ?.replace(/^:/, '') ?? '';
  if (verdict?.tz !== tz) verdict = { tz, isFollowed: isFollowed(tz) };
  return verdict.isFollowed;
}

/** Refuses to go on with a local time that would be wrong. */
export function checkTz(): void {
  if (isTzFollowed()) return;
  throw new RangeError(
    `Cannot use the local time: TZ must name a zone as Europe/Paris does, got ${JSON.stringify(process.env.TZ)}`,
  );
}

function isFollowed(tz: string): boolean {
  if (/^(utc|gmt|)$/i.test(tz)) return true;
  // Of a file, Node takes only the standard offset. Its last line is the zone in the POSIX form.
  if (tz.startsWith('/')) return hasOffsetOf(lastLineOf(tz));
  if (FIXED.test(tz)) return hasOffsetOf(tz);
  // Bun does not follow every name that it is given once it has started.
  return (!process.versions.bun && existsSync(`/usr/share/zoneinfo/${tz}`)) || isKnownToIntl(tz);
}

function hasOffsetOf(zone: string): boolean {
  const [, sign, hours, minutes = 0] = FIXED.exec(zone) ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return [0, 6].every((month) => new Date(new Date().setUTCMonth(month)).getTimezoneOffset() === offset);
}

function lastLineOf(file: string): string {
  try {
    return readFileSync(file, 'latin1').split('\n').at(-2) ?? '';
  } catch {
    return '';
  }
}

/** For a system with no zone files. `Intl` takes milliseconds to start. */
function isKnownToIntl(timeZone: string): boolean {
  const offsets = (options = {}) => {
    const format = new Intl.DateTimeFormat('en-US', { ...options, timeZoneName: 'longOffset' });
    return [0, 6].map((month) => format.format(new Date().setUTCMonth(month)).split(' ').at(-1)).join();
  };
  try {
    return offsets({ timeZone }) === offsets();
  } catch {
    return false;
  }
}
