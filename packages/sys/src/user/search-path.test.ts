import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathAppend, pathContains, pathDedup, pathEntries, pathPrepend, pathRemove } from '../index.ts';

test('adding never makes an empty entry or a second copy, and removing leaves none', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('/a', '/a/', '/b', '*')), (entries) => {
      const path = entries.join(':');
      const added = entries.includes('/a') ? [] : ['/a'];
      expect(pathEntries({ path: pathPrepend('/a', { path }) })).toEqual([...added, ...entries]);
      expect(pathEntries({ path: pathAppend('/a', { path }) })).toEqual([...entries, ...added]);
      expect(pathContains('/a', { path: pathRemove('/a', { path }) })).toBe(false);
      expect(pathEntries({ path: pathDedup({ path: `:${path}:` }) })).toEqual([...new Set(entries)]);
    }),
  );
});

test.each(['', '/a:/b'])('%j cannot be added', (dir) => {
  expect(() => pathAppend(dir)).toThrow(RangeError);
});
