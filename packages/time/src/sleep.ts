import { checkDate, MINUTE_MS } from './civil.ts';

/** Options of {@link sleepUntil}. */
export interface SleepUntilOptions {
  /** Ends the wait early, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Waits until the clock reaches a date, and never returns before. It looks at the clock at least once a minute, so a
 * suspended machine or a corrected clock does not put it out.
 *
 * @throws RangeError if the date is outside the years 1 to 9999.
 * @shell time_sleep_until
 * @example
 * ```ts
 * await sleepUntil(new Date(Date.now() + 20));
 * await sleepUntil(new Date('2999-01-01'), { signal: AbortSignal.timeout(20) }); // throws DOMException
 * ```
 */
export async function sleepUntil(date: Date, { signal }: SleepUntilOptions = {}): Promise<void> {
  checkDate('sleep', date);
  const end = date.getTime();
  while (!signal?.aborted && Date.now() < end) {
    await new Promise<void>((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, Math.min(Math.max(end - Date.now(), 0), MINUTE_MS));
      signal?.addEventListener('abort', wake);
    });
  }
  signal?.throwIfAborted();
}
