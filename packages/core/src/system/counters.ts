import { elapsedMs, pause } from '../process/timer.ts';

/** Options of a function that watches a counter for a while. */
export interface IntervalOptions {
  /** How long to watch. The default is 1000. */
  intervalMs?: number | undefined;
  /** Ends the wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const WRAP = 2 ** 32;

/** Reads twice, and tells how many seconds really lay between, which on a busy machine is more than was asked for. */
export async function readTwice<T>(
  read: () => T,
  { intervalMs = 1000, signal }: IntervalOptions,
): Promise<{ first: T; second: T; seconds: number }> {
  if (!(Number.isFinite(intervalMs) && intervalMs > 0)) {
    throw new RangeError(`Cannot measure a rate: the interval must be more than 0 ms, got ${intervalMs}`);
  }
  signal?.throwIfAborted();
  const [first, began] = [read(), elapsedMs()];
  await pause(intervalMs, signal);
  return { first, second: read(), seconds: (elapsedMs() - began) / 1000 };
}

/**
 * How much each counter of one device has grown. One that has fallen from the top half of 32 bits has wrapped. One that
 * has otherwise lost half its value shows that the device was made anew, and one that has lost less has not grown.
 */
export function growthOf<Name extends string>(
  names: readonly Name[],
  first: Record<Name, number>,
  second: Record<Name, number>,
): Record<Name, number> {
  const hasFallen = (name: Name) => second[name] < first[name] / 2;
  const mayWrap = (name: Name) => first[name] >= WRAP / 2 && first[name] < WRAP;
  const isNew = names.some((name) => hasFallen(name) && !mayWrap(name));
  const growth = (name: Name) =>
    isNew ? second[name] : Math.max(0, second[name] - first[name] + (hasFallen(name) ? WRAP : 0));
  return Object.fromEntries(names.map((name) => [name, growth(name)])) as Record<Name, number>;
}
