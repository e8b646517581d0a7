import { readFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMS, LATIN1 } from './forms.fixture.ts';
import { emptyFile, iniVal, setIniVal } from './index.ts';

test.each([...FORMS, LATIN1])('an edit of %s keeps every other byte', (_, save) => {
  enterScratch({ file: save('[a] ; café\n  k =\t1\n\n[b]\nlast=1') });
  setIniVal('file', 'a.k', '$&');
  setIniVal('file', 'a.new', '2');
  setIniVal('file', 'b.last', '3');
  expect(readFileSync('file')).toEqual(save('[a] ; café\n  k =\t$&\nnew=2\n\n[b]\nlast=3'));
  expect(iniVal('file', 'a.k')).toBe('$&');
});

test.each([
  ['the last of repeated keys', '[s]\nk=1\n[t]\n[s]\nk=2\n', '[s]\nk=1\n[t]\n[s]\nk=v\n'],
  ['after the header, past a comment that looks like it', '[s]\n# k=1\n', '[s]\nk=v\n# k=1\n'],
  ['after an unterminated line', '[s]\nj=1', '[s]\nj=1\nk=v\n'],
  ['in a new section after an unterminated line', 'k=1', 'k=1\n\n[s]\nk=v\n'],
  ['with no second blank line', '[S]\n\n', '[S]\n\n[s]\nk=v\n'],
])('a value is set: %s', (_, before, after) => {
  enterScratch({ file: before });
  setIniVal('file', 's.k', 'v');
  expect(readFileSync('file', 'utf8')).toBe(after);
});

test('keys above the first header are in the default section, and a comment replaces its like', () => {
  enterScratch({ file: 'top=1\n[s]\n' });
  for (const comment of ['one', 'two']) setIniVal('file', 'k', 'v', { comment });
  expect(readFileSync('file', 'utf8')).toBe('top=1\n;[k] two\nk=v\n[s]\n');
  expect(iniVal('file', 'default.top')).toBe('1');
});

test('only a value that is returned must be valid', () => {
  enterScratch({ file: Buffer.from('a=é\nb=1\n', 'latin1') });
  expect(() => iniVal('file', 'a')).toThrow(TypeError);
  expect([iniVal('file', 'b'), iniVal('file', 'a', { encoding: 'latin1' })]).toEqual(['1', 'é']);
});

test('whatever is accepted is read back, and disturbs no other key', () => {
  enterScratch();
  const text = fc.string({ unit: fc.constantFrom(...'aab.[]=;# \r'), maxLength: 2 });
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text, text)), (edits) => {
      emptyFile('file');
      const expected = new Map();
      for (const [section, key, value] of edits) {
        try {
          setIniVal('file', [section, key], value);
          expected.set(JSON.stringify([section, key]), value.trim());
        } catch (error) {
          expect(error).toBeInstanceOf(RangeError);
        }
      }
      for (const [key, value] of expected) expect(iniVal('file', JSON.parse(key))).toBe(value);
    }),
  );
});

test.each([
  ['[a]\nclé=1\n', 'a.clé'],
  ['[été]\nk=1\n', 'été.k'],
])('a name that may be there in Latin-1 is neither missed nor added again: %j', (text, key) => {
  enterScratch({ file: Buffer.from(text, 'latin1') });
  expect(() => iniVal('file', key)).toThrow('got the byte 0xe9');
  expect(() => setIniVal('file', key, '2')).toThrow('got the byte 0xe9');
  expect([iniVal('file', key, { encoding: 'latin1' }), iniVal('file', 'a.other')]).toEqual(['1', undefined]);
});
