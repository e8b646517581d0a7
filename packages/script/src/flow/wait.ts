import type { ChangeOptions } from '@shellac/core';
import { after, assumesEarlierStep, checkDurations, messageOf } from '@shellac/core/internal';
import { withController } from './abort.ts';
import { sleep } from './sleep.ts';

/** Options of {@link waitUntil}. */
export interface WaitUntilOptions extends ChangeOptions {
  /** How long to wait in all. The default is 60,000, and `Infinity` is no limit. */
  timeoutMs?: number | undefined;
  /** The pause between the end of one check and the next. The default is 250. */
  intervalMs?: number | undefined;
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Calls `check` until its result is truthy, and gives that. One that throws or rejects counts as not yet.
 *
 * A dry run checks once. If that fails it says that a skipped step may be the reason, and goes on with `undefined` for a
 * result; `dryRun: false` makes it wait.
 *
 * @param check - Is given a signal, which is aborted when the time is up. The wait ends then even if `check` does not.
 * @throws DOMException named `TimeoutError` when the time is up. If the last check to end threw, that is its `cause`.
 * @example
 * ```ts
 * let polls = 0;
 * await waitUntil(() => ++polls === 3 && 'ready', { intervalMs: 10 }); // => 'ready'
 * await waitUntil((signal) => run(['test', '-e', 'app.pid'], { signal }), { timeoutMs: 50 }); // throws DOMException
 * ```
 */
export async function waitUntil<T>(
  check: (signal: AbortSignal) => T | Promise<T>,
  { timeoutMs = 60_000, intervalMs = 250, signal, dryRun }: WaitUntilOptions = {},
): Promise<Exclude<T, false | 0 | '' | null | undefined>> {
  checkDurations('wait', { timeoutMs, intervalMs });
  if (typeof check !== 'function')
    throw new TypeError(`Cannot wait: the check must be a function, got ${typeof check}`);
  return withController(signal, async (controller) => {
    let failure: { cause: unknown } | undefined;
    const cancel = after(timeoutMs, () => controller.abort(timedOut(timeoutMs, failure)));
    try {
      for (; ; await sleep(intervalMs, controller)) {
        try {
          const result = await unlessAborted(check, controller.signal);
          if (result) return result as Exclude<T, false | 0 | '' | null | undefined>;
          failure = undefined;
        } catch (cause) {
          failure = { cause };
        }
        signal?.throwIfAborted();
        if (assumesEarlierStep('wait', 'sign of success', { dryRun })) return undefined as never;
      }
    } finally {
      cancel();
    }
  });
}

function unlessAborted<T>(task: (signal: AbortSignal) => T | Promise<T>, signal: AbortSignal): Promise<T> {
  return withController(
    signal,
    (own) =>
      new Promise<T>((resolve, reject) => {
        own.signal.addEventListener('abort', reject);
        Promise.resolve(task(own.signal)).then(resolve, reject);
      }),
  );
}

function timedOut(timeoutMs: number, failure: { cause: unknown } | undefined): DOMException {
  const last = failure ? `; the last check failed: ${messageOf(failure.cause)}` : '';
  return Object.assign(
    new DOMException(`Cannot wait: still not so after ${timeoutMs} ms${last}`, 'TimeoutError'),
    failure,
  );
}
