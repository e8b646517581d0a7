import { bash, enterScratch, hasFault } from '@shellac/testing';
import { expect, test } from 'vitest';
import { isNewer, isOlder, isSameFile } from './index.ts';

test('one nanosecond decides, and an absent file is neither newer nor older', () => {
  enterScratch();
  const zeros = hasFault('coarseTimes') ? '00' : '00000000';
  bash(`touch -d @1600000000.${zeros}2 new; touch -d @1600000000.${zeros}1 old`);
  expect([isNewer('new', 'old'), isOlder('old', 'new')]).toEqual([true, true]);
  expect([isNewer('old', 'new'), isNewer('new', 'new')]).toEqual([false, false]);
  expect([isNewer('new', 'absent'), isOlder('absent', 'new')]).toEqual([false, false]);
});

test('links of both kinds are the same file, and a copy is not', () => {
  enterScratch({ file: 'x', copy: 'x', soft: { link: 'file' } });
  bash('ln file hard');
  expect(['soft', 'hard', 'copy', 'absent'].filter((other) => isSameFile('file', other))).toEqual(['soft', 'hard']);
  expect(isSameFile('absent', 'absent')).toBe(false);
});
