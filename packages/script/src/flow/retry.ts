import { after, checkDurations, elapsedMs } from '@shellac/core/internal';
import { withController } from './abort.ts';
import { sleep } from './sleep.ts';

/** How often to try, and how long to wait in between. */
export interface RetrySchedule {
  /** The most tries to make. The default is 3, or no limit if there is a `timeoutMs`. */
  attempts?: number | undefined;
  /** The first wait. The default is 0. */
  delayMs?: number | undefined;
  /** What each wait is multiplied by to give the next. The default is 1. */
  factor?: number | undefined;
  /** The longest wait. The default is no limit. */
  maxDelayMs?: number | undefined;
  /** No attempt but the first starts this long after the first did, or later. A running one is told by its signal. */
  timeoutMs?: number | undefined;
}

/** Options of {@link retry}. */
export interface RetryOptions extends RetrySchedule {
  /** Says whether an error is worth another attempt. By default every one is. */
  retryIf?: ((error: unknown) => boolean) | undefined;
  /** Called before each wait, with the attempt that has failed. */
  onRetry?: ((error: unknown, attempt: number, delayMs: number) => void) | undefined;
  /** Stops the retrying, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Calls a task until it neither throws nor rejects. On giving up it rejects with the last error, without waiting again.
 *
 * @param task - Is given the number of the attempt, from 1. Unless its second parameter has a default, it is also given
 * a signal that aborts with `signal`, and with a `TimeoutError` at `timeoutMs`.
 * @shell cmd_retry, cmd_retry_constant, cmd_retry_backoff, cmd_retry_until
 * @example
 * ```ts
 * const upload = (attempt: number) => (attempt < 3 ? Promise.reject(new Error('busy')) : 'sent');
 * await retry(upload, { attempts: 5, delayMs: 10, factor: 2 }); // => 'sent'
 * await retry(upload, { attempts: 2 }); // throws Error
 * ```
 */
export function retry<T>(
  task: (attempt: number, signal: AbortSignal) => T | Promise<T>,
  options?: RetryOptions,
): Promise<T>;
/**
 * The same, for a task whose other parameters have defaults, which it keeps.
 *
 * @example
 * ```ts
 * await retry((attempt: number, unit: string = 'nginx') => `${unit} ${attempt}`); // => 'nginx 1'
 * ```
 */
export function retry<T>(task: (attempt: number) => T | Promise<T>, options?: RetryOptions): Promise<T>;
export async function retry<T>(
  task: (attempt: number, signal: AbortSignal) => T | Promise<T>,
  options: RetryOptions = {},
): Promise<T> {
  const { retryIf = () => true, onRetry, signal, timeoutMs } = options;
  checkSchedule(options);
  return withController(signal, async (controller) => {
    const began = elapsedMs();
    const expire = () =>
      controller.abort(new DOMException(`Cannot finish an attempt: the ${timeoutMs} ms are over`, 'TimeoutError'));
    const cancel = timeoutMs === undefined ? undefined : after(timeoutMs, expire);
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          // A parameter that has a default, which is not counted, is there for something else.
          return await (task.length === 1
            ? (task as (attempt: number) => T)(attempt)
            : task(attempt, controller.signal));
        } catch (error) {
          signal?.throwIfAborted();
          const delayMs = retryIf(error) ? retryDelay(attempt, elapsedMs() - began, options) : undefined;
          if (delayMs === undefined) throw error;
          onRetry?.(error, attempt, delayMs);
          await sleep(delayMs, { signal });
        }
      }
    } finally {
      cancel?.();
    }
  });
}

/**
 * Gives the wait that {@link retry} makes after a failure, or `undefined` where it gives up. It is for attempts that
 * no one call can hold, such as those of a job that goes back into a queue.
 *
 * @param attempt - The attempt that has failed, from 1.
 * @param spentMs - The time since the first one began.
 * @example
 * ```ts
 * retryDelay(3, 0, { attempts: 5, delayMs: 1000, factor: 2 }); // => 4000
 * retryDelay(3, 58_000, { timeoutMs: 60_000, delayMs: 5000 }); // => undefined
 * ```
 */
export function retryDelay(attempt: number, spentMs: number, schedule: RetrySchedule = {}): number | undefined {
  checkSchedule(schedule);
  const { delayMs = 0, factor = 1, maxDelayMs = Infinity, timeoutMs } = schedule;
  const { attempts = timeoutMs === undefined ? 3 : Infinity } = schedule;
  // The power overflows in the end, and 0 times Infinity is NaN.
  const wait = delayMs === 0 ? 0 : Math.min(delayMs * factor ** (attempt - 1), maxDelayMs);
  return attempt < attempts && spentMs + wait < (timeoutMs ?? Infinity) ? wait : undefined;
}

function checkSchedule({ attempts = 1, delayMs, factor, maxDelayMs, timeoutMs }: RetrySchedule): void {
  checkDurations('retry', { delayMs, factor, maxDelayMs, timeoutMs });
  if (attempts !== Infinity && !(Number.isInteger(attempts) && attempts >= 1)) {
    throw new RangeError(`Cannot retry: attempts must be a positive integer, got ${attempts}`);
  }
}
