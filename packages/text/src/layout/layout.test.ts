import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { center, hr, stripAnsi, width, wordsPerLine, wrap } from '../index.ts';
import { mixedLine } from '../text.fixture.ts';

describe('wrap', () => {
  test.each([
    ['indentation that fits stays', '  ab cd', '  ab\ncd'],
    ['indentation that does not makes no empty line', '  abcd', 'abcd'],
    ['nor do final spaces', 'abcd   \n     \nx', 'abcd\n\nx'],
    ['a style among dropped spaces stays', 'abc \x1b[1m de \x1b[0m  ', 'abc\n\x1b[1mde\x1b[0m'],
    ['a space that bears a mark is no place to break', 'ab \u0301cd', 'ab \u0301c\nd'],
    ['a no-break space is none either', 'a b\u00a0cd', 'a\nb\u00a0cd'],
    ['new lines end as their line does', 'abc de\r\n', 'abc\r\nde\r\n'],
  ])('%s', (_, text, wrapped) => {
    expect(wrap(text, { width: 4 })).toBe(wrapped);
  });

  test('a cluster that is wider than the room gets a line of its own', () => {
    expect(wrap('a日\x1b[0mb', { width: 1 })).toBe('a\n日\x1b[0m\nb');
  });

  test('every row fits, only spaces are lost, and wrapping again changes nothing', () => {
    fc.assert(
      fc.property(mixedLine, fc.integer({ min: 2, max: 20 }), (line, room) => {
        const wrapped = wrap(line, { width: room });
        expect(width(wrapped)).toBeLessThanOrEqual(room);
        expect(wrapped.replace(/[ \n]/g, '')).toBe(line.replaceAll(' ', ''));
        expect(stripAnsi(wrapped)).toBe(wrap(stripAnsi(line), { width: room }));
        expect(wrap(wrapped, { width: room })).toBe(wrapped);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([
    ['one word', 'x'.repeat(2_000_000), 25_000],
    ['words', 'abc 日本 '.repeat(180_000), 20_000],
    ['spaces', `a${' '.repeat(2_000_000)}b`, 2],
    ['styles', `${'\x1b[1m '.repeat(500_000)}b`, 1],
  ])('a huge line of %s takes linear time', (_, line, rows) => {
    expect(wrap(line, { width: 80 }).split('\n')).toHaveLength(rows);
  });
});

test('center pads an empty line, but not what follows the last newline', () => {
  expect(center('\nab\r\n', { width: 6 })).toBe('   \n  ab\r\n');
  expect(center('ab   日本語', { width: 4 })).toBe(' ab\n 日\n本語');
});

test('only ASCII white space separates words', () => {
  expect([wordsPerLine('a\u00a0b\vc\r\n'), wordsPerLine(' \n')]).toEqual(['a\u00a0b\nc', '']);
});

test('a rule repeats a whole cluster', () => {
  expect(hr({ width: 5, character: '🇳🇿🇦🇺' })).toBe('🇳🇿🇳🇿');
  for (const character of ['', '\u0301', '\x1b[1m-']) expect(() => hr({ character })).toThrow('must take room');
});

test.each([-1, 1.5, Number.NaN, 1e9])('the width %d is refused', (width) => {
  for (const call of [() => wrap('', { width }), () => center('', { width }), () => hr({ width })]) {
    expect(call).toThrow(RangeError);
  }
});

test('CR ends the lines of a text that has no LF', () => {
  expect([wrap('a b\rc d\r', { width: 3 }), center('a\rbbb', { width: 3 })]).toEqual(['a b\nc d\n', ' a\nbbb']);
});
