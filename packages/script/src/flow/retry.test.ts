import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { retry, sleep } from '../index.ts';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(process, 'uptime').mockImplementation(() => Date.now() / 1000);
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** When each attempt at a task that always fails was made, and with what and when the whole was rejected. */
async function history(options) {
  const starts = [];
  const task = (attempt) => {
    starts.push(Date.now());
    throw attempt;
  };
  const outcome = retry(task, options).catch((error) => ({ starts, error, end: Date.now() }));
  await vi.runAllTimersAsync();
  return outcome;
}

test.each([
  [{ delayMs: 1000 }, [0, 1000, 2000]],
  [{ attempts: 5, delayMs: 1000, factor: 2, maxDelayMs: 5000 }, [0, 1000, 3000, 7000, 12_000]],
  [{ timeoutMs: 4000, delayMs: 1000 }, [0, 1000, 2000, 3000]],
  [{ timeoutMs: 0 }, [0]],
  [{ delayMs: 1000, retryIf: (error) => error < 2 }, [0, 1000]],
])('with %j it tries at %j, and rejects at once with the last error', async (options, starts) => {
  expect(await history(options)).toEqual({ starts, error: starts.length, end: starts.at(-1) });
});

test('onRetry is told of each wait, and can abort it', async () => {
  const controller = new AbortController();
  const onRetry = vi.fn((_, attempt) => attempt === 2 && controller.abort('enough'));
  const outcome = await history({ attempts: 9, delayMs: 1000, factor: 3, onRetry, signal: controller.signal });
  expect(outcome).toEqual({ starts: [0, 1000], error: 'enough', end: 1000 });
  expect(onRetry.mock.calls).toEqual([
    [1, 1, 1000],
    [2, 2, 3000],
  ]);
});

test.each([{ attempts: 0 }, { attempts: 1.5 }, { delayMs: -1 }, { factor: Number.NaN }])(
  'refuses %o before trying',
  async (options) => {
    expect(await history(options)).toMatchObject({ starts: [], error: expect.any(RangeError) });
  },
);

test('sleep outlasts the longest timer', async () => {
  const woken = sleep(100 * 86_400_000).then(Date.now);
  await vi.runAllTimersAsync();
  expect(Math.round((await woken) / 1000)).toBe(100 * 86_400);
});

test.each([-1, Number.NaN, '5', undefined])('sleep refuses %j', async (ms) => {
  await expect(sleep(ms)).rejects.toThrow(RangeError);
});

test('the task is given a signal that follows the time limit and the caller', async () => {
  const task = (_, signal) => sleep(600_000, { signal });
  const late = retry(task, { timeoutMs: 20 }).catch(({ name }) => [name, Date.now()]);
  await vi.runAllTimersAsync();
  expect(await late).toEqual(['TimeoutError', 20]);
  const controller = new AbortController();
  const retrying = retry(task, { signal: controller.signal });
  controller.abort('enough');
  await expect(retrying).rejects.toBe('enough');
});

test("a task's parameter that has a default keeps it", async () => {
  expect(await retry((attempt, unit = 'nginx') => [attempt, unit])).toEqual([1, 'nginx']);
});

test('a task that passes its arguments on is given the signal too', async () => {
  expect(await retry((...args) => args)).toEqual([1, expect.any(AbortSignal)]);
});
