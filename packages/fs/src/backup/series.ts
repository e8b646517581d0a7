import { statSync } from 'node:fs';
import { isFile, toFsPath } from '@shellac/path';
import { localZone, wallAt } from '@shellac/time/internal';
import { list, within } from '../file/listing.ts';

/** One of the backups in a folder that are of files with one name. */
export interface Member {
  path: string;
  /** `YYYYMMDD-HHMMSS`, and perhaps a serial number such as `.001`. */
  stamp: string;
  modifiedMs: number;
}

const STAMP = /^(\d{4})(\d\d)(\d\d)-(\d\d)(\d\d)(\d\d)(?:\.(\d{3}))?$/;

/** A further one would have four digits, and sort before the others. */
const MAX_SERIAL = 999;

/** Every time zone is a multiple of this from UTC, and at most 14 hours. */
const MINUTE_MS = 60_000;
const ZONE_STEP_MS = 15 * MINUTE_MS;
const MAX_ZONE_MS = 14 * 60 * MINUTE_MS;

/** The backups of files called `name`, in name order. A compressed copy or any other stray is none. */
export function seriesOf(folder: string, name: string): Member[] {
  const prefix = `${name}.bak.`;
  return list(folder).flatMap((entry) => {
    const [path, stamp] = [within(folder, entry.name), entry.name.slice(prefix.length)];
    if (!entry.name.startsWith(prefix) || Number.isNaN(clockOf(stamp)) || !isFile(path)) return [];
    return { path, stamp, modifiedMs: statSync(toFsPath(path)).mtimeMs };
  });
}

/** The stamps for a new backup to try in turn: the local time, unless that would not sort after all the others. */
export function* stampsAfter(series: readonly Member[]): Generator<string, never> {
  const zone = localZone();
  const last = series.at(-1)?.stamp ?? '';
  // A TZ that means nothing is no reason to go without a backup, and `date` takes it for UTC too.
  let stamp = stampAt(zone ? wallAt(zone, Date.now()) : Date.now());
  if (stamp <= last) stamp = successor(last);
  for (; ; stamp = successor(stamp)) yield stamp;
}

/**
 * The backup that was made last. That is the last by name, but where names were given in local time with no regard for
 * those before: then the modification times show that the zone was changed, and which came later.
 */
export function latest(series: readonly Member[]): Member | undefined {
  const last = series.at(-1);
  const zone = last && zoneOf(last);
  if (zone === undefined) return last;
  return series
    .filter((member) => member === last || (zoneOf(member) ?? zone) !== zone)
    .reduce((best, member) => (member.modifiedMs >= best.modifiedMs ? member : best));
}

/** The offset from UTC under which a backup was named, unless it has been touched or copied since. */
function zoneOf({ stamp, modifiedMs }: Member): number | undefined {
  const ahead = clockOf(stamp) - modifiedMs;
  const zone = Math.round(ahead / ZONE_STEP_MS) * ZONE_STEP_MS;
  // The name was chosen before the content was copied.
  return Math.abs(zone) <= MAX_ZONE_MS && Math.abs(zone - ahead) < MINUTE_MS ? zone : undefined;
}

function successor(stamp: string): string {
  const serial = Number(STAMP.exec(stamp)?.[7] ?? 0) + 1;
  if (serial > MAX_SERIAL) return stampAt(clockOf(stamp) + 1000);
  return `${stampAt(clockOf(stamp))}.${String(serial).padStart(3, '0')}`;
}

/** What the clock showed, as though it were UTC. It is `NaN` for what is no stamp. */
function clockOf(stamp: string): number {
  return STAMP.test(stamp) ? Date.parse(stamp.replace(STAMP, '$1-$2-$3T$4:$5:$6Z')) : Number.NaN;
}

function stampAt(clockMs: number): string {
  return new Date(clockMs).toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
}
