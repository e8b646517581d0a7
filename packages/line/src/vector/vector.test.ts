import { scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, filter, read, reject } from '../index.ts';

const pieces = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', 'é', '\0'), minLength: 1, maxLength });

test('long input is searched and counted as short input is', async () => {
  const lines = fc.array(pieces(45), { minLength: 1, maxLength: 30 });
  const property = fc.asyncProperty(lines, pieces(4), fc.nat(40), fc.boolean(), async (some, short, size, isFile) => {
    const word = size % 2 ? short : [...some[0]].slice(0, size + 1).join('');
    const all = Array.from({ length: 1 + Math.ceil(3e5 / `${some}\n`.length) }, () => some).flat();
    const text = ['first', ...all].join('\n');
    const input = isFile ? { file: `${scratch({ text })}/text` } : text;
    const holding = all.filter((line) => line.includes(word));
    expect((await filter(input, word).text()) === holding.map((line) => `${line}\n`).join('')).toBe(true);
    expect([await count(input), await count(reject(input, word))]).toEqual([
      all.length + 1,
      all.length + 1 - holding.length,
    ]);
  });
  await fc.assert(property, { numRuns: 40 });
});

test('a word is not found in what is left of an earlier block', async () => {
  expect(await count(filter('x'.repeat(20_001).concat('word'), 'word'))).toBe(1);
  expect(await count(filter('x'.repeat(20_001).concat('wo'), 'word'))).toBe(0);
});

test('every one of the shortest lines can match, in a file of several chunks', async () => {
  const file = `${scratch({ text: `${'a\n'.repeat(2.5e6)}a` })}/text`;
  expect([await count(filter({ file }, 'a')), await count(reject({ file }, 'a'))]).toEqual([2.5e6 + 1, 0]);
});

test('an ending is no part of what is searched in long input', async () => {
  const text = 'one\r\ntwo\rthree\n'.repeat(5000);
  const counts = await Promise.all(['e\r', 'o\r', 'e\n', 'one'].map((word) => count(filter(text, word))));
  expect(counts).toEqual([0, 5000, 0, 5000]);
});

test('two long files can be read by turns', async () => {
  const folder = scratch({ a: 'a line\n'.repeat(1e5), b: 'bee\n'.repeat(1e5) });
  const others = read({ file: `${folder}/b` })[Symbol.asyncIterator]();
  const pairs = new Set();
  for await (const line of filter({ file: `${folder}/a` }, 'line')) pairs.add(`${line} ${(await others.next()).value}`);
  await others.return();
  expect([...pairs]).toEqual(['a line bee']);
});
