import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parallel, parallelSettled, run } from '../index.ts';

test('in whatever order tasks end, the results are in that of the items, and as many run at once as may', async () => {
  const property = fc.asyncProperty(
    fc.scheduler(),
    fc.array(fc.nat()),
    fc.integer({ min: 1, max: 12 }),
    async (scheduler, items, concurrency) => {
      let [now, most] = [0, 0];
      const task = async (item) => {
        most = Math.max(most, ++now);
        await scheduler.schedule(Promise.resolve());
        now--;
        return -item;
      };
      expect(await scheduler.waitFor(parallel(new Set(items).values(), task, { concurrency }))).toEqual(
        [...new Set(items)].map((item) => -item),
      );
      expect(most).toBe(Math.min(concurrency, new Set(items).size));
    },
  );
  await fc.assert(property);
});

test('the first failure starts no more, and is thrown once the others have been stopped', async () => {
  const events = [];
  const task = async (item, signal) => {
    events.push(`start ${item}`);
    if (item === 'bad') return run(['false']);
    try {
      return await run(['sleep', '600'], { signal });
    } finally {
      await setTimeout(10);
      events.push(`end ${item}`);
    }
  };
  await expect(parallel(['slow', 'bad', 'late'], task, { concurrency: 2 })).rejects.toMatchObject({
    command: ['false'],
  });
  expect(events).toEqual(['start slow', 'start bad', 'end slow']);
});

test('a failure is one even if it is undefined', async () => {
  await expect(parallel([1], () => Promise.reject())).rejects.toBeUndefined();
});

test('parallelSettled runs every task, and gives each outcome', async () => {
  const outcomes = await parallelSettled(['1', '{', '2'], (text) => JSON.parse(text), { concurrency: 1 });
  expect(outcomes).toEqual([
    { status: 'fulfilled', value: 1 },
    { status: 'rejected', reason: expect.any(SyntaxError) },
    { status: 'fulfilled', value: 2 },
  ]);
});

test.each([parallel, parallelSettled])('an abort stops %o, which rejects with its reason', async (each) => {
  const controller = new AbortController();
  const started = [];
  const task = (item, signal) => started.push(item) && setTimeout(600_000, item, { signal });
  const outcome = each([1, 2, 3], task, { concurrency: 2, signal: controller.signal });
  controller.abort('enough');
  await expect(outcome).rejects.toBe('enough');
  await expect(each([4], task, { signal: controller.signal })).rejects.toBe('enough');
  expect(started).toEqual([1, 2]);
});

test.each([
  [[1], { concurrency: 0 }, RangeError],
  [[1], { concurrency: 1.5 }, RangeError],
  ['web1', {}, TypeError],
])('refuses %j with %j', async (items, options, kind) => {
  await expect(parallel(items, String, options)).rejects.toThrow(kind);
});
