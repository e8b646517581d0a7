import { DAY_MS } from '../civil.ts';

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Offsets = (instant: number) => number;

/** The rules of a time zone. */
export interface Zone {
  offsetAt: Offsets;
  /** As in `CEST` or `+04`. */
  abbreviationAt(instant: number): string;
  /** By how much leap seconds have held the clocks back, in a zone that counts them. */
  lagAt?(instant: number): number;
}

/** What a zone's clocks are set to for a while. */
export interface Setting {
  offset: number;
  abbreviation: string;
}

export function zoneWith(settingAt: (instant: number) => Setting): Zone {
  return {
    offsetAt: (instant) => settingAt(instant).offset,
    abbreviationAt: (instant) => settingAt(instant).abbreviation,
  };
}

/** What the zone's clocks show at an instant. */
export function wallAt(zone: Zone, instant: number): number {
  return instant + zone.offsetAt(instant) - (zone.lagAt?.(instant) ?? 0);
}

/** When the clocks first show `wall`. If they skip it, it is when they would have shown it had they been left alone. */
export function instantOf(zone: Zone, wall: number): number {
  const guess = (near: number) => wall - (wallAt(zone, near) - near);
  const [early, late] = [guess(wall - DAY_MS), guess(wall + DAY_MS)];
  if (early === late) return early;
  return [early, late].find((instant) => wallAt(zone, instant) === wall) ?? early;
}

/** The first instant that has the later offset. */
export function changeBetween(early: number, late: number, offsetAt: Offsets): number {
  const before = offsetAt(early);
  let [low, high] = [early, late];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (offsetAt(middle) === before) low = middle;
    else high = middle;
  }
  return high;
}

/** Reads `[±]H[:MM[:SS]]` as milliseconds. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.replace(/^[-+]/, '').split(':').map(Number);
  // Adding zero turns -0 into 0.
  return (text.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** The hours, minutes and seconds of an offset in two digits each, less those at the end that are zero. */
export function partsOfOffset(offset: number): string[] {
  const seconds = Math.abs(offset) / 1000;
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .slice(0, seconds % 60 ? 3 : seconds % 3600 ? 2 : 1)
    .map((part) => String(part).padStart(2, '0'));
}
