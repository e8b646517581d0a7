import { run, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';

test.each([
  '0',
  '2.9',
  '1.50 3',
  '1 0.25 1.999',
  '-1 0.5 1',
  '1e2 5e1 2e2',
  '1.50e1 16',
  '0x9 0xb',
  '-w 1 4 10',
  '-w 001 3',
  '-w +8 +10',
  '-w -10 7 11',
  '-w 1 -1 -2',
  '-w -.5 .5 1',
  '-w 9 0.5 10.25',
  '-w 98 1e2',
  '-ws: 9 11',
  '-s -- -- -1 1',
  '-s , 2 1',
  '99999999999999999999 100000000000000000001',
])('num_seq %s prints what seq does', (words) => {
  expect(shellac(['num_seq', ...words.split(' ')])).toEqual(run(['seq', ...words.split(' ')]));
});
