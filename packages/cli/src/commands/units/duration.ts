import { humanToSeconds, secondsToHms, secondsToHuman } from '@shellac/units';
import { command } from '../../command/declaration.ts';
import { bigInteger } from '../../shapes/decimal.ts';
import { section } from './conventions.ts';

const LEGACY_WORDS: Readonly<Record<string, string>> = { d: 'days', h: 'hours', m: 'minute(s)', s: 'seconds' };

/** Rewords `1d 0h 3m 0s` as `1 days 3 minute(s) and 0 seconds`. */
function legacyWording(short: string): string {
  const parts = short.split(' ').filter((part) => !/^0[dhm]$/.test(part));
  if (parts.length > 1) parts.splice(-1, 0, 'and');
  return parts.join(' ').replace(/(?<=\d)[dhms]/g, (unit) => ` ${LEGACY_WORDS[unit]}`);
}

export default section(['time/seconds_to_hms', 'time/human_duration', 'time/duration'], {
  seconds_to_hms: command({
    summary: 'Print SECONDS as HH:MM:SS',
    details: 'The hours do not wrap.',
    aliases: ['time_seconds_to_hms'],
    operands: 'SECONDS',
    run: ({ seconds }) => secondsToHms(bigInteger(seconds, 'SECONDS')),
  }),
  seconds_to_human: command({
    summary: 'Print SECONDS in words, as in "1 day 2 hours 5 seconds"',
    operands: 'SECONDS',
    run: ({ seconds }) => secondsToHuman(bigInteger(seconds, 'SECONDS')),
  }),
  time_duration: command({
    summary: 'Print SECONDS in short units, as in "1d 0h 3m 22s"',
    details: 'SECONDS is 0 by default.',
    options: { compact: ['--compact', 'Leave out the spaces'] },
    operands: '[SECONDS]',
    run: ({ seconds = '0', compact }) =>
      secondsToHuman(bigInteger(seconds, 'SECONDS'), { style: compact ? 'compact' : 'short' }),
  }),
  time_human_duration: command({
    summary: 'Print SECONDS in fixed words, as in "1 hours 1 minute(s) and 1 seconds"',
    legacy: '`seconds_to_human`',
    statuses: { missing: 2 },
    operands: 'SECONDS',
    run: ({ seconds }) => legacyWording(secondsToHuman(bigInteger(seconds, 'SECONDS'), { style: 'short' })),
  }),
  human_to_seconds: command({
    summary: 'Print a DURATION such as 1h30m, 2 days or 1:05:30 in seconds',
    details: 'The units are seconds, minutes, hours, days and weeks. Two parts with a colon are minutes and seconds.',
    operands: 'DURATION...',
    run: ({ duration }) => humanToSeconds(duration.join(' '), { decimal: true }),
  }),
});
