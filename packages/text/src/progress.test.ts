import { script } from '@shellac/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { progressBar, spinner } from './index.ts';

const filled = (percent, width) => progressBar(percent, { width }).replace(/[^-]/g, '').length;

function recorder(more) {
  const written = [];
  return { written, stream: { write: (text) => written.push(text), ...more } };
}

test('a bar is rounded down as decimals are, and is full only at 100', () => {
  expect([filled(0.57, 10_000), filled(99.99999999999999, 10), filled(Infinity, 3), filled(-1, 3)]).toEqual([
    57, 9, 3, 0,
  ]);
  expect(() => progressBar(Number.NaN)).toThrow(RangeError);
  expect(() => progressBar(1, { character: '日' })).toThrow(RangeError);
});

test('on a terminal a spinner redraws one line that fits, and erases it', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { written, stream } = recorder({ isTTY: true, columns: 8 });
  const progress = spinner('one', { stream });
  vi.advanceTimersByTime(100);
  progress.update('a\nlong label');
  progress.stop('done');
  progress.stop('again');
  progress.update('late');
  vi.advanceTimersByTime(1000);
  expect(written).toEqual(['\r/ one\x1b[K', '\r- one\x1b[K', '\r- a lon\x1b[K', '\r\x1b[K', 'done\n']);
});

test('elsewhere it writes each label once', () => {
  const { written, stream } = recorder();
  const progress = spinner('one', { stream });
  for (const label of ['one', 'two', 'two']) progress.update(label);
  progress.stop();
  expect(written).toEqual(['one\n', 'two\n']);
});

test('neither a spinner nor a listener keeps the process alive', () => {
  const code = `import { onResize, spinner } from '@shellac/text';
    spinner('for ever', { stream: { isTTY: true, write() {} } });
    onResize(() => {});`;
  expect(script(code).status).toBe(0);
});
