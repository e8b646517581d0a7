import { partsOfOffset, readOffset, type Zone } from './clock.ts';
import { readZoneFile } from './tzif.ts';

/** Making one takes far longer than using it. */
const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** The zone that `Intl` knows by a name. It lacks most abbreviations, so those come from the system's file. */
export function intlZone(name: string): Zone | undefined {
  const format = formatIn(name);
  if (!format) return undefined;
  const offsetAt = (instant: number) => readOffset(/GMT([-+][\d:]+)/.exec(format.format(instant))?.[1] ?? '0');
  const abbreviationAt = (instant: number) => {
    const [offset, known] = [offsetAt(instant), format.resolvedOptions().timeZone];
    const file = readZoneFile(name) ?? readZoneFile(known);
    // The two may be of different ages.
    if (file?.offsetAt(instant) === offset) return file.abbreviationAt(instant);
    const used = file?.history.findLast((setting) => setting.offset === offset)?.abbreviation;
    // Bun keeps the spelling that it was given.
    return used ?? (/^(Etc\/)?UTC$/.test(known) ? 'UTC' : (offset < 0 ? '-' : '+') + partsOfOffset(offset).join(''));
  };
  return { offsetAt, abbreviationAt };
}

/** What `Intl` calls a zone, or without a name the one that it takes for the system's. */
export function intlName(name?: string): string | undefined {
  const known = (name === undefined ? new Intl.DateTimeFormat() : formatIn(name))?.resolvedOptions().timeZone;
  return known === 'Etc/Unknown' ? undefined : known;
}

function formatIn(timeZone: string): Intl.DateTimeFormat | undefined {
  const key = timeZone.toLowerCase();
  try {
    if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
  } catch {
    // It knows no such zone.
  }
  return formats.get(key);
}
