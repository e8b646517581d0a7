import { timestamp } from '@shellac/script';

/** The time for a message that must not be lost over a `TZ` that is refused. It is then UTC, and marked so. */
export function messageTime(format: string): string {
  try {
    return timestamp(format);
  } catch {
    return timestamp(`${format}Z`, { timeZone: 'UTC' });
  }
}
