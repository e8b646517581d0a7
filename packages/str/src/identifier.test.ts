import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './bash.fixture.ts';
import { camelCase, kebabCase, snakeCase, ucfirst } from './index.ts';

test('words are parted by the stated rules', () => {
  const parting = /[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;
  fc.assert(
    fc.property(textOf([...'abéж𐐨ABÉЖ𐐀1._- \u3000日'], { maxLength: 20 }), (text) => {
      const words = text
        .split(parting)
        .filter(Boolean)
        .map((word) => word.toLowerCase());
      expect(snakeCase(text)).toBe(words.join('_'));
      expect(kebabCase(text)).toBe(words.join('-'));
      expect(camelCase(text)).toBe(words.map((word, at) => (at === 0 ? word : ucfirst(word))).join(''));
    }),
  );
});

test('a combining accent stays with its letter', () => {
  expect(snakeCase('caféHTTPÉtat'.normalize('NFD')).normalize()).toBe('café_http_état');
});

test('many words are all kept', () => {
  expect(snakeCase('aB'.repeat(10_000))).toBe(`a${'_ba'.repeat(9_999)}_b`);
});
