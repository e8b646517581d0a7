import { checkDurations, pause } from '@shellac/core/internal';

/** Options of {@link sleep}. */
export interface SleepOptions {
  /** Ends the wait early, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Waits for at least that many milliseconds. Unlike one timer, it can wait for more than 24.8 days.
 *
 * @throws RangeError if `ms` is negative or not a number.
 * @shell script_sleep
 * @example
 * ```ts
 * await sleep(20);
 * await sleep(60_000, { signal: AbortSignal.timeout(20) }); // throws DOMException
 * ```
 */
export async function sleep(ms: number, { signal }: SleepOptions = {}): Promise<void> {
  checkDurations('sleep', { 'the time': ms ?? Number.NaN });
  await pause(ms, signal);
}
