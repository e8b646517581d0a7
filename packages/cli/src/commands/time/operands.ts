import { isInRange } from '@shellac/time/internal';

/** The units that have a fixed length. */
export const UNIT_SECONDS = { seconds: 1, minutes: 60, hours: 3600, days: 86_400, weeks: 604_800 } as const;

/** Reads a decimal integer of any size. */
export function whole(word: string, label: string): bigint {
  if (/^[-+]?\d+$/.test(word)) return BigInt(word);
  throw new RangeError(`${label} must be an integer, got ${JSON.stringify(word)}`);
}

/** Reads an EPOCH, which counts steps of `unitMs`. */
export function dateOf(word: string, unitMs = 1000): Date {
  const instant = Number(whole(word, 'EPOCH')) * unitMs;
  if (isInRange(instant)) return new Date(instant);
  throw new RangeError(`EPOCH must be in the years 1 to 9999, got ${JSON.stringify(word)}`);
}

export function epochOf(date: Date): number {
  return Math.floor(date.getTime() / 1000);
}
