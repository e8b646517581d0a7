import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, width } from '../index.ts';
import { END_LINK, LINK, mixedLine } from '../text.fixture.ts';

const rowsOf = (text, options) => box(text, options).split('\n').slice(1, -1);

test('every line is exactly as wide as the box', () => {
  const text = fc.tuple(mixedLine, fc.constantFrom('\t', '\n', '\r\n', '\r'), mixedLine).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, fc.integer({ min: 6, max: 30 }), (content, title, columns) => {
      expect(new Set(box(content, { title, width: columns }).split('\n').map(width))).toEqual(new Set([columns]));
    }),
  );
});

test('a style and a link go on in the next row, and stay off the border', () => {
  expect(rowsOf(`\x1b[41mab ${LINK}cd ef${END_LINK}\x1b[0m gh`, { width: 6 })).toEqual([
    '│ \x1b[41mab\x1b[0m │',
    `│ \x1b[41m${LINK}cd${END_LINK}\x1b[0m │`,
    `│ \x1b[41m${LINK}ef${END_LINK}\x1b[0m │`,
    '│ gh │',
  ]);
});

test('a title that is cut ends its style', () => {
  expect(box('', { title: '\x1b[1m日本語\x1b[0m', width: 9 }).split('\n')[0]).toBe('╭─ \x1b[1m日\x1b[0m ──╮');
});

test('a gradient does not make each row longer than the last', () => {
  const gradient = Array.from({ length: 20_000 }, (_, at) => `\x1b[38;2;0;${at >> 8};${at & 255}mx`).join('');
  expect(rowsOf(gradient, { width: 6 }).at(-1).length).toBeLessThan(1000);
});

test('a box too large to hold is refused', () => {
  expect(() => box('\n'.repeat(1000), { width: 1_000_000 })).toThrow('at most 268435456 characters');
});
