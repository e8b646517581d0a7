import { formatIn, zoneOf } from '@shellac/time/internal';
import { command } from '../../command/declaration.ts';
import { LOCAL, section } from './conventions.ts';
import { dateOf } from './operands.ts';

const BILLION = 1_000_000_000;

/** Reads an EPOCH that may have a fraction, as the second that it is in and how far into that. */
function preciseDateOf(word: string): { date: Date; nanoseconds: number } {
  const [, seconds = word, fraction = ''] = /^([-+]?\d+)\.(\d+)$/.exec(word) ?? [];
  const [date, part] = [dateOf(seconds), Number(fraction.slice(0, 9).padEnd(9, '0'))];
  if (!word.startsWith('-') || part === 0) return { date, nanoseconds: part };
  return { date: new Date(date.getTime() - 1000), nanoseconds: BILLION - part };
}

export default section(['time/date_arithmetic'], {
  time_format: command({
    summary: 'Print EPOCH as a local date and time, formatted as by GNU date',
    details:
      'FORMAT is %F %T by default, and may have %o for the ending of the day, as in 3rd. An unknown conversion is ' +
      'copied. EPOCH may have a fraction.',
    ...LOCAL,
    operands: 'EPOCH [FORMAT]',
    run({ epoch, format }) {
      const { date, nanoseconds } = preciseDateOf(epoch);
      return formatIn(zoneOf(undefined), date, format || '%F %T', { nanoseconds, isLenient: true });
    },
  }),
});
