import { timestamp } from '@shellac/time';
import { localZone } from '@shellac/time/internal';

/** The time for a line of a log, which must be written whatever `TZ` is: local, or else UTC and marked so. */
export function logTime(format = '%F %T'): string {
  return localZone() ? timestamp(format) : timestamp(`${format}Z`, { timeZone: 'UTC' });
}
