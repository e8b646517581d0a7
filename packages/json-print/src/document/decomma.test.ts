import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decomma, decommaChunks } from '../index.ts';
import { anyValue } from '../json.fixture.ts';

test.each([
  [', \n', ' \n'],
  ['[1,,]', '[1,]'],
  ['["\\\\",]', '["\\\\"]'],
  ['"open,', '"open,'],
  ['[1,\u00a0]', '[1,\u00a0]'],
])('%j becomes %j', (text, expected) => {
  expect(decomma(text)).toBe(expected);
});

test('undoes a comma after every last member and element', () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      const json = `${JSON.stringify(value, null, 2)}\n`;
      expect(decomma(json.replace(/\n(?= *[\]}]|$)/g, ',\n'))).toBe(json);
    }),
  );
});

test('where the chunks end makes no difference', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: fc.constantFrom(...',,"\\ \n]}1'), maxLength: 3 })), (chunks) => {
      expect([...decommaChunks(chunks)].join('')).toBe(decomma(chunks.join('')));
    }),
  );
});
