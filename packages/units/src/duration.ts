import { Decimal, type DecimalOptions } from '@shellac/num';

/** How a duration is written: `1 day 5 seconds`, `1d 0h 0m 5s` or `1d0h0m5s`. */
export type DurationStyle = 'words' | 'short' | 'compact';

/** Options of {@link secondsToHuman}. */
export interface SecondsToHumanOptions {
  /** The default is `words`. */
  style?: DurationStyle | undefined;
}

const UNITS: readonly (readonly [names: RegExp, seconds: number])[] = [
  [/^(?:s|(?:sec|second)s?)$/, 1],
  [/^(?:m|(?:min|minute)s?)$/, 60],
  [/^(?:h|(?:hr|hour)s?)$/, 3600],
  [/^(?:d|days?)$/, 86_400],
  [/^(?:w|weeks?)$/, 604_800],
];

const BARE = /^(?:\d+(?:\.\d*)?|\.\d+)$/;
const CLOCK = /^\d+(?::[0-5]\d){1,2}$/;

/** An amount and a unit, then either the end or what may stand before the next amount. */
const TERM = /(\d+(?:\.\d*)?|\.\d+)\s*([a-z]+(?:\(s\))?)(?:$|(?:[\s,]|and)*(?=[\d.]))/gy;

const MAX_LENGTH = 10_000;

/**
 * Writes a duration as `HH:MM:SS`, dropping a fraction. The hours do not wrap.
 *
 * @throws RangeError if the duration is negative or not finite.
 *
 * @shell seconds_to_hms
 * @example
 * ```ts
 * secondsToHms(3661.9); // => '01:01:01'
 * secondsToHms(360059); // => '100:00:59'
 * ```
 */
export function secondsToHms(seconds: number | bigint): string {
  const total = wholeSeconds(seconds);
  return [total / 3600n, (total / 60n) % 60n, total % 60n].map((part) => String(part).padStart(2, '0')).join(':');
}

/**
 * Writes a duration in days, hours, minutes and seconds, dropping a fraction. Words leave out each unit that is zero;
 * the other styles keep all from the largest that is not.
 *
 * @throws RangeError if the duration is negative or not finite.
 *
 * @shell seconds_to_human, time_duration, time_human_duration
 * @example
 * ```ts
 * secondsToHuman(93605); // => '1 day 2 hours 5 seconds'
 * secondsToHuman(93605, { style: 'short' }); // => '1d 2h 0m 5s'
 * secondsToHuman(90, { style: 'compact' }); // => '1m30s'
 * ```
 */
export function secondsToHuman(seconds: number | bigint, { style = 'words' }: SecondsToHumanOptions = {}): string {
  const total = wholeSeconds(seconds);
  const parts = [
    { unit: 'day', count: total / 86_400n },
    { unit: 'hour', count: (total / 3600n) % 24n },
    { unit: 'minute', count: (total / 60n) % 60n },
    { unit: 'second', count: total % 60n },
  ];
  switch (style) {
    case 'words': {
      const shown = parts.filter(({ count }) => count > 0n);
      return shown.map(({ unit, count }) => `${count} ${unit}${count === 1n ? '' : 's'}`).join(' ') || '0 seconds';
    }
    case 'short':
    case 'compact': {
      // For zero the index is -1, which leaves the seconds.
      const shown = parts.slice(parts.findIndex(({ count }) => count > 0n));
      return shown.map(({ unit, count }) => `${count}${unit[0]}`).join(style === 'short' ? ' ' : '');
    }
    default:
      throw new RangeError(
        `Cannot write a duration: the style must be words, short or compact, got ${JSON.stringify(style)}`,
      );
  }
}

/** Gives the exact seconds as a `Decimal` with no trailing zeros. */
export function humanToSeconds(duration: string, options: DecimalOptions): Decimal;
/**
 * Reads a duration: bare seconds, `H:MM:SS`, `M:SS`, or terms to add up such as `1h30m` and `2 days, 1.5 hours`. The
 * units are seconds, minutes, hours, days and weeks, in any case. Months and years have no fixed length, and are
 * refused; so is `ms`.
 *
 * @returns The nearest `number` or, beyond the safe integers, the whole seconds as a `bigint`.
 * @throws SyntaxError if the text is not a duration.
 *
 * @shell human_to_seconds
 * @example
 * ```ts
 * humanToSeconds('1h30m'); // => 5400
 * humanToSeconds('08:09'); // => 489
 * humanToSeconds('1 minute and 0.5 seconds'); // => 60.5
 * ```
 */
export function humanToSeconds(duration: string): number | bigint;
export function humanToSeconds(duration: string, options?: DecimalOptions): Decimal | number | bigint {
  const total = readDuration(duration);
  if (options?.decimal) return total.trimmed();
  return total.compare(Number.MAX_SAFE_INTEGER) > 0 ? total.toInteger() : total.toNumber();
}

function readDuration(duration: string): Decimal {
  if (duration.length > MAX_LENGTH) {
    throw new RangeError(
      `Cannot read a duration: it must have at most ${MAX_LENGTH} characters, got ${duration.length}`,
    );
  }
  const text = duration.trim().toLowerCase();
  if (BARE.test(text)) return Decimal.from(text);
  if (CLOCK.test(text)) return text.split(':').reduce((total, part) => total.times(60).plus(part), Decimal.from(0));

  const refusal = (rule: string): Error =>
    new SyntaxError(`Cannot read a duration: ${rule}, got ${JSON.stringify(duration)}`);
  let total = Decimal.from(0);
  let read = 0;
  for (const [term, amount = '', unit = ''] of text.matchAll(TERM)) {
    const [, seconds] = UNITS.find(([names]) => names.test(unit.replace('(s)', 's'))) ?? [];
    if (seconds === undefined) throw refusal('each unit must be seconds, minutes, hours, days or weeks');
    total = total.plus(Decimal.from(amount).times(seconds));
    read += term.length;
  }
  if (read === 0 || read < text.length) throw refusal('it must be written like 90, 1h30m, 2 days or 1:05:30');
  return total;
}

function wholeSeconds(seconds: number | bigint): bigint {
  if (seconds >= 0 && seconds !== Number.POSITIVE_INFINITY) return Decimal.from(seconds).toBigInt();
  throw new RangeError(`Cannot write a duration: the seconds must be finite and 0 or more, got ${seconds}`);
}
