import { getEventListeners } from 'node:events';
import { inDryRun } from '@shellac/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { waitUntil } from '../index.ts';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(process, 'uptime').mockImplementation(() => Date.now() / 1000);
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** How and when a wait ended, and when each check began. The steps are used in turn, and the last over again. */
async function history(steps, options) {
  const starts = [];
  const check = (signal) => steps[Math.min(starts.push(Date.now()), steps.length) - 1](signal);
  const outcome = waitUntil(check, options).then(
    (value) => ({ value, starts, end: Date.now(), timers: vi.getTimerCount() }),
    (error) => ({ error, starts, end: Date.now(), timers: vi.getTimerCount() }),
  );
  await vi.runAllTimersAsync();
  return outcome;
}

const refused = new Error('refused');
const [no, rejects, hangs] = [() => 0, () => Promise.reject(refused), () => new Promise(() => {})];
const throws = () => {
  throw refused;
};

test('gives the first truthy result, and leaves no timer or listener', async () => {
  const { signal } = new AbortController();
  expect(await history([no, throws, rejects, async () => 'up'], { signal })).toEqual({
    value: 'up',
    starts: [0, 250, 500, 750],
    end: 750,
    timers: 0,
  });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each([
  ['the last failure', [no, throws], refused],
  ['the last failure, and not the check that was cut short', [rejects, hangs], refused],
  ['none, if the last check only said no', [throws, no], undefined],
])('times out on time, with %s as its cause', async (_, steps, cause) => {
  const { error, end, timers } = await history(steps, { timeoutMs: 2500, intervalMs: 1000 });
  expect([error.name, error.cause, end, timers]).toEqual(['TimeoutError', cause, 2500, 0]);
  expect(error.message.endsWith('2500 ms; the last check failed: refused')).toBe(cause !== undefined);
});

test('checks once however short the time', async () => {
  expect(await history([() => true], { timeoutMs: 0 })).toMatchObject({ value: true });
});

test('an abort reaches the running check, and is the outcome', async () => {
  const controller = new AbortController();
  const slow = vi.fn(hangs);
  setTimeout(() => controller.abort('enough'), 90_000);
  expect(await history([slow], { timeoutMs: Infinity, signal: controller.signal })).toMatchObject({
    error: 'enough',
    end: 90_000,
  });
  expect(slow.mock.calls[0][0].reason).toBe('enough');
  expect(await history([no], { signal: controller.signal })).toMatchObject({ error: 'enough', starts: [] });
});

test('refuses a bad time, and a promise in place of a check', async () => {
  await expect(waitUntil(no, { intervalMs: -1 })).rejects.toThrow(RangeError);
  await expect(waitUntil(Promise.resolve(true))).rejects.toThrow('must be a function');
});

test('a dry run checks once, and goes on', async () => {
  const check = vi.fn(() => false);
  const { result, said } = await inDryRun(async () => [await waitUntil(() => 'ready'), await waitUntil(check)]);
  expect([result, check.mock.calls.length]).toEqual([['ready', undefined], 1]);
  expect(said).toBe('[DRY-RUN] wait (depends on an earlier step: there is no sign of success yet)\n');
});
