import { writeFileSync } from 'node:fs';
import { enterScratch, run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, dropLast, filter, head, reject, tail } from './index.ts';
import { anyBytes, printed, raw } from './stream/model.fixture.ts';

/** Up to a few chunks long, with lines that straddle them or end just where they do. */
const anyFile = fc
  .tuple(
    anyBytes,
    fc.constantFrom(1, 1, 9000),
    fc.constantFrom(0, 0, 65_534, 65_535, 65_536, 300_000),
    fc.constantFrom('', '\n'),
  )
  .map(([bytes, times, length, end]) => bytes.repeat(times) + 'x'.repeat(length) + end);

test('head, tail, grep and wc agree on any file', async () => {
  enterScratch();
  const file = { file: 'f' };
  const tool = (...words) => run([...words, 'f'], { encoding: 'latin1', env: { LC_ALL: 'C' } }).stdout;
  await fc.assert(
    fc.asyncProperty(anyFile, fc.oneof(fc.nat(4), fc.nat(40_000)), async (bytes, n) => {
      writeFileSync('f', raw(bytes));
      expect(await printed(head(file, n))).toBe(tool('head', '-n', `${n}`));
      expect(await printed(dropLast(file, n))).toBe(tool('head', '-n', `-${n}`));
      const lastLines = tool('tail', '-n', `${n}`);
      expect(await printed(tail(file, n))).toBe(lastLines);
      expect(await printed(tail(raw(bytes), n))).toBe(lastLines);
      expect(await printed(filter(file, 'ab'))).toBe(tool('grep', '-a', 'ab'));
      expect(await printed(reject(file, /ab/))).toBe(tool('grep', '-av', 'ab'));
      expect(await count(file)).toBe(Number.parseInt(tool('wc', '-l'), 10) + Number(/[^\n]$/.test(bytes)));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) },
  );
});
