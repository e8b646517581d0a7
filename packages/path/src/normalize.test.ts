import { posix } from 'node:path';
import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalize, relative, stripTrailingSlash, withTrailingSlash } from './index.ts';

const relatives = fc
  .array(fc.constantFrom('a', 'ab', '.', '..', '...', 'a/'), { minLength: 1 })
  .map((names) => names.join('/'));

test('an absolute path is normalized as by realpath -ms', () => {
  const sample = fc.sample(relatives).map((path) => `/${path}`);
  expect(`${sample.map(normalize).join('\n')}\n`).toBe(run(['realpath', '-ms', ...sample]).stdout);
});

test('following a relative path leads to the target, unless the start climbs higher', () => {
  const climb = (path) => normalize(path).split('/').lastIndexOf('..');
  fc.assert(
    fc.property(relatives, relatives, (from, to) => {
      expect(relative(`/${from}`, `/${to}`)).toBe(posix.relative(`/${from}`, `/${to}`) || '.');
      if (climb(from) > climb(to)) expect(() => relative(from, to)).toThrow('must not climb higher');
      else expect(normalize(`${from}/${relative(from, to)}`)).toBe(normalize(to));
    }),
  );
});

test('an absolute and a relative path are refused', () => {
  expect(() => relative('/a', 'b')).toThrow('both relative, got "/a" and "b"');
});

test('only trailing slashes change', () => {
  expect(['//', 'a//b///', '.'].map(withTrailingSlash)).toEqual(['/', 'a//b/', './']);
  expect(['//', 'a//b///', '.'].map(stripTrailingSlash)).toEqual(['/', 'a//b', '.']);
});

test.each([normalize, withTrailingSlash, stripTrailingSlash, (path) => relative('a', path)])(
  '%o refuses the empty path',
  (call) => {
    expect(() => call('')).toThrow(RangeError);
  },
);
