import { expect, test } from 'vitest';
import { readList } from './index.ts';

test.each([
  ['[::1], [::2]', ['[::1]', '[::2]']],
  [' [[::1], [::2]]\r\n', ['[::1]', '[::2]']],
  ['\ufeff"a,b"', ['"a', 'b"']],
  [',,', ['', '']],
  ['[', ['[']],
])('%j', (text, elements) => {
  expect(readList(text)).toEqual(elements);
});
