import { withController } from './abort.ts';

/** Options of {@link parallel} and {@link parallelSettled}. */
export interface ParallelOptions {
  /** The most tasks that run at once. The default is 8, and `Infinity` is no limit. */
  concurrency?: number | undefined;
  /** Starts no more tasks and aborts those that run. When they have ended, the call rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Runs a task for each item, a few at a time, and gives the results in the items' order.
 *
 * The first failure starts no more tasks, and aborts the signal of each that is running. It is thrown once they have
 * ended, so nothing is still at work when the caller cleans up.
 *
 * @example
 * ```ts
 * const results = await parallel(['web1', 'web2'], (name, signal) => run(['echo', name], { signal }), { concurrency: 2 });
 * results.map(({ stdout }) => stdout); // => ['web1\n', 'web2\n']
 * ```
 */
export async function parallel<T, R>(
  items: Iterable<T>,
  task: (item: T, signal: AbortSignal) => R | Promise<R>,
  { concurrency = 8, signal }: ParallelOptions = {},
): Promise<R[]> {
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    throw new RangeError(`Cannot run in parallel: concurrency must be a positive integer, got ${concurrency}`);
  }
  // A string is iterable, but nobody means its characters.
  if (typeof items === 'string') {
    throw new TypeError(`Cannot run in parallel: the items must be a list, got ${JSON.stringify(items)}`);
  }
  const queue = [...items];
  const results = new Array<R>(queue.length);
  // Each task has a signal of its own, since Node warns when one has more than ten listeners.
  const running = new Set<AbortController>();
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown): void => {
    failure ??= { error };
    for (const each of running) each.abort(failure.error);
  };

  let next = 0;
  const work = async (): Promise<void> => {
    while (!failure && next < queue.length) {
      const [at, own] = [next++, new AbortController()];
      running.add(own);
      try {
        results[at] = await task(queue[at] as T, own.signal);
      } catch (error) {
        fail(error);
      }
      running.delete(own);
    }
  };
  await withController(signal, (all) => {
    all.signal.addEventListener('abort', () => fail(all.signal.reason));
    return Promise.all(Array.from({ length: Math.min(concurrency, queue.length) }, work));
  });
  if (failure) throw failure.error;
  return results;
}

/**
 * Runs a task for every item as {@link parallel} does, whatever becomes of the others, and gives each outcome as
 * `Promise.allSettled` does.
 *
 * @example
 * ```ts
 * const outcomes = await parallelSettled(['true', 'false'], (program) => run([program]));
 * outcomes.map(({ status }) => status); // => ['fulfilled', 'rejected']
 * ```
 */
export function parallelSettled<T, R>(
  items: Iterable<T>,
  task: (item: T, signal: AbortSignal) => R | Promise<R>,
  options: ParallelOptions = {},
): Promise<PromiseSettledResult<R>[]> {
  const settle = async (item: T, signal: AbortSignal): Promise<PromiseSettledResult<R>> => {
    try {
      return { status: 'fulfilled', value: await task(item, signal) };
    } catch (reason) {
      return { status: 'rejected', reason };
    }
  };
  return parallel(items, settle, options);
}
