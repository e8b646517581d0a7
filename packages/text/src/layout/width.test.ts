import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hr, width, wrap } from '../index.ts';
import { END_LINK, LINK } from '../text.fixture.ts';

const segmenter = new Intl.Segmenter();
const clusters = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

test.each([
  ['Hangul in jamo', '\u1112\u1161\u11ab', 2],
  ['a keycap, with and without its selector', '1\ufe0f\u20e3#\u20e3', 4],
  ['a heart as text and as an emoji', '\u2764\u2764\ufe0f', 3],
  ['a narrow symbol with a skin tone', '\u261d\u{1f3fd}', 2],
  ['a joined sequence without selectors', '\u{1f441}\u200d\u{1f5e8}', 2],
  ['a flag and half of one', '🇳🇿🇦', 3],
  ['a flag of tags', '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}', 2],
  ['invisible characters', '\u0301\ufeff\u200b\u00ad\x07\x7f\x9b', 0],
  ['a link', `${LINK}docs${END_LINK}`, 4],
  ['a tab after a wide character and a style', '日\x1b[1m\tx', 9],
  ['the widest line', 'ab\r\n日本\nc', 4],
  ['stray bytes', 'caf\udce9', 4],
])('%s', (_, text, columns) => {
  expect(width(text)).toBe(columns);
});

test('every emoji that is shown as one by default takes two columns', () => {
  const emoji = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((character) =>
    /(?!\p{RI})\p{Emoji_Presentation}/u.test(character),
  );
  expect(emoji.length).toBeGreaterThan(1000);
  expect(emoji.filter((character) => width(character) !== 2)).toEqual([]);
});

test('each character joins its neighbours exactly when Intl.Segmenter says so', () => {
  const wrong = [];
  for (let code = 0x80; code < 0xe1000; code++) {
    const character = String.fromCodePoint(code);
    if (/[\p{Cn}\p{Co}\p{Unified_Ideograph}]/u.test(character)) continue;
    for (const text of [`a${character}`, `${character}a`, character + character]) {
      if (width(text) === 0 || width(text.slice(0, character.length)) === 0) continue;
      const { segment } = segmenter.segment(text).containing(0);
      if (hr({ width: width(segment), character: text }) !== segment) wrong.push(text);
    }
  }
  expect(wrong).toEqual([]);
});

test('a text is as wide as its clusters together, however long they are', () => {
  const unit = fc.constantFrom(
    ...'a日\u0301\u200d\ufe0f👩🏽🇳\u0915\u094d\u0600\u1112\u1161\u11ab',
    '\u0301'.repeat(31),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), (text) => {
      expect(width(text)).toBe(clusters(text).reduce((total, cluster) => total + width(cluster), 0));
    }),
  );
});

test('a huge line takes linear time', () => {
  expect(width('🇳🇿'.repeat(200_000))).toBe(400_000);
  expect(width(`e${'\u0301'.repeat(500_000)}`)).toBe(1);
  expect(wrap('👍🏽'.repeat(200_000), { width: 2 })).toHaveLength(200_000 * 5 - 1);
});
