import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './bash.fixture.ts';
import { len, padding, truncate } from './index.ts';

test('truncate fills the length exactly, with whole characters, or changes nothing', () => {
  fc.assert(
    fc.property(textOf([...'aé😀']), fc.nat(12), textOf([...'.💬'], { maxLength: 4 }), (text, max, ellipsis) => {
      const result = truncate(text, max, { ellipsis });
      const ending = len(text) > max && len(ellipsis) <= max ? ellipsis : '';
      expect(result).toBe([...text].slice(0, max - len(ending)).join('') + ending);
    }),
  );
});

test('padding is 80 wide by default, and never cuts', () => {
  expect(padding('😀', 'b')).toBe(`😀${'.'.repeat(78)}b`);
  expect(padding('abc', 'def', { width: 4 })).toBe('abcdef');
});

test('padding measures the fill as it measures the texts', () => {
  const measure = (text) => len(text.replace(/[日本・]/g, '..'));
  expect(padding('日本', '1', { width: 8, measure })).toBe('日本...1');
  expect(padding('日本', '1', { width: 10, fill: '・', measure })).toBe('日本・・1');
});

test.each([{ fill: '' }, { fill: '..' }, { measure: () => 0 }, { width: -1 }, { width: 1e9 }])(
  'padding refuses %o',
  (options) => expect(() => padding('a', 'b', options)).toThrow(/^Cannot pad: /),
);
