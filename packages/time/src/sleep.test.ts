import { expect, onTestFinished, test, vi } from 'vitest';
import { sleepUntil } from './index.ts';

test('follows a clock that is set back, and then forward', async () => {
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const woken = vi.fn();
  sleepUntil(new Date(1000)).then(woken);
  vi.setSystemTime(-1e10);
  await vi.advanceTimersByTimeAsync(120_000);
  expect(woken).not.toHaveBeenCalled();
  vi.setSystemTime(1000);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(woken).toHaveBeenCalled();
});

test('rejects with the reason of its signal, and for an invalid date', async () => {
  const controller = new AbortController();
  const sleeping = sleepUntil(new Date('2999-01-01'), controller);
  controller.abort('enough');
  await expect(sleeping).rejects.toBe('enough');
  await expect(sleepUntil(new Date(0), controller)).rejects.toBe('enough');
  await expect(sleepUntil(new Date('soon'))).rejects.toThrow(RangeError);
});
