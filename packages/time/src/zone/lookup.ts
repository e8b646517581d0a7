import { readlinkSync } from 'node:fs';
import { type Offsets, wallAt, type Zone, zoneWith } from './clock.ts';
import { intlName, intlZone } from './intl.ts';
import { readRule } from './posix.ts';
import { readZoneFile } from './tzif.ts';

/** Options of a call that reads or sets a clock. */
export interface ZoneOptions {
  /**
   * A name such as `UTC` or `Pacific/Auckland`, or a POSIX rule such as `IST-5:30`. The default is the local zone: that
   * of `TZ` as it is now, or else the system's.
   */
  timeZone?: string | undefined;
}

const SYSTEM_FILE = '/etc/localtime';
const UTC = /* @__PURE__ */ zoneWith(() => ({ offset: 0, abbreviation: 'UTC' }));

/** `Intl` takes these too, though no system does: offsets, and short names such as `IST` that have several meanings. */
const ONLY_INTL = /^([-+]|(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[a-z]{3}$)/i;

/** Without a name it is the local zone. That and UTC are had without `Intl`, which takes milliseconds to start. */
export function zoneOf(timeZone: string | undefined): Zone {
  if (timeZone === 'UTC') return UTC;
  const zone = timeZone === undefined ? localZone() : namedZone(timeZone);
  if (zone) return zone;
  const rule = 'must be a name such as Europe/Paris or a POSIX rule such as IST-5:30';
  throw new RangeError(
    timeZone === undefined
      ? `Cannot use the local time: TZ ${rule}, or the path of a zone's file, got ${JSON.stringify(process.env.TZ)}`
      : `Cannot use a time zone: it ${rule}, got ${JSON.stringify(timeZone)}`,
  );
}

/** The zone as the C library finds it, but none where that would silently take UTC. Node itself misreads most forms. */
export function localZone(): Zone | undefined {
  const tz = localName();
  if (tz === '' || tz === 'UTC') return UTC;
  const zone = readZoneFile(tz) ?? ruleZone(tz);
  if (zone) return zone;
  // What follows is for a system that has no zone files, or not all of them.
  if (tz === SYSTEM_FILE) return (process.env.TZ === undefined && intlZone(intlName() ?? 'UTC')) || UTC;
  return ONLY_INTL.test(tz) ? undefined : intlZone(tz.replace(/^posix\//, ''));
}

export function offsetsOf(timeZone: string | undefined): Offsets {
  const zone = zoneOf(timeZone);
  return (instant) => wallAt(zone, instant) - instant;
}

/** As in `Pacific/Auckland`. A rule has none, nor has a file that lies by itself. */
export function fullNameOf(timeZone: string | undefined): string | undefined {
  const given = (timeZone ?? nameBehind(localName()))?.replace(/^(posix|right)\//, '');
  if (given === '' || given === 'UTC' || given === 'Etc/UTC') return 'UTC';
  const known = given && intlName(given);
  // Intl turns some names into the ones that they replaced, such as Europe/Kyiv into Europe/Kiev.
  return given && known !== 'UTC' && /^[A-Z][a-z]+\/[A-Z]/.test(given) ? given : known;
}

function localName(): string {
  return process.env.TZ?.replace(/^:/, '') ?? SYSTEM_FILE;
}

/** As a rule, `UTC+3` is three hours behind UTC, which is not what anyone means who passes it. */
function namedZone(timeZone: string): Zone | undefined {
  return intlZone(timeZone) ?? (/^(UTC|GMT)[-+]/i.test(timeZone) ? undefined : ruleZone(timeZone));
}

function ruleZone(text: string): Zone | undefined {
  const rule = readRule(text);
  return rule && zoneWith(rule);
}

function nameBehind(tz: string): string | undefined {
  if (!tz.startsWith('/')) return tz;
  try {
    return tz.split('zoneinfo/')[1] ?? readlinkSync(tz).split('zoneinfo/')[1];
  } catch {
    // It is a copy, or absent.
    return process.env.TZ === undefined ? intlName() : undefined;
  }
}
