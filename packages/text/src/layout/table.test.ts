import { expect, test } from 'vitest';
import { table } from '../index.ts';

test('cells of any type, in ragged rows from any iterable', () => {
  const rows = new Set([[1n, null, true], ['a\tb\r\nc'], [], [undefined, 2.5, '', 'end ']]);
  expect(table(rows, { header: ['x'], align: ['left', 'right', 'right'], gap: 1 }).split('\n')).toEqual([
    'x',
    '----- --- ---- ----',
    '1         true',
    'a b c',
    '',
    '      2.5      end',
  ]);
});

test('no rows are no text, but a header stays', () => {
  expect([table([]), table([], { header: ['a', 'bc'] })]).toEqual(['', 'a  bc\n-  --']);
});

test('one huge row does not slow the others, and a table too large to hold is refused', () => {
  const short = Array(100_000).fill(['a', '']);
  expect(table([['x'.repeat(1e6), ...Array(100_000).fill('y')], ...short]).split('\n')).toHaveLength(100_001);
  expect(() => table([['x'.repeat(1e6)], ...Array(1000).fill(['a', 'b'])])).toThrow(RangeError);
});
