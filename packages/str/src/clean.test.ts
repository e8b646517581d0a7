import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, eachInBash, textOf } from './bash.fixture.ts';
import { deleteChars, dos2unix, sanitise, squeeze } from './index.ts';

test('sets are read, or refused, as tr reads them', () => {
  const members = [
    ...'acz--]^1',
    '\\\\',
    '\\n',
    '\\t',
    '\\-',
    '\\q',
    '\\141',
    '\\55',
    '\\401',
    '[:digit:]',
    '[:space:]',
    '[:no:]',
  ];
  const text = [...'abcqz-]^\\01 \t\n'].map((character) => character.repeat(2)).join('');
  // Fewer samples than elsewhere, since each takes two processes.
  const rows = fc.sample(textOf(members, { minLength: 1, maxLength: 4 })).map((set) => [`${text}\n`, set]);
  const expected = eachInBash('tr -d -- "$2" <<<"${1%?}" && tr -s -- "$2" <<<"${1%?}" || printf RangeError', rows);
  const answer = (input, set) => {
    try {
      return deleteChars(input, set) + squeeze(input, set);
    } catch (error) {
      return error.name;
    }
  };
  expect(differences(rows, answer, expected)).toEqual([]);
});

test('a set holds code points, and a last backslash is itself', () => {
  expect(deleteChars('😀😁😂', '😁-😂')).toBe('😀');
  expect(squeeze('😀😀😁😁', '😀')).toBe('😀😁😁');
  expect(deleteChars('a\\b', 'a\\')).toBe('b');
});

test('an empty set squeezes spaces and deletes nothing', () => {
  expect([squeeze('a  b', ''), deleteChars('a  b', '')]).toEqual(['a b', 'a  b']);
});

test.each([
  [`"' key '" = 1`, 'key'],
  [`'"key"'`, '"key"'],
  ['""key""', '"key"'],
  ['"', ''],
])('%s is sanitised to %j', (text, expected) => {
  expect(sanitise(text)).toBe(expected);
});

test('dos2unix changes nothing but CRLF', () => {
  expect(dos2unix('a\r\n\r\r\nb\rc\udcff\r')).toBe('a\n\r\nb\rc\udcff\r');
});
