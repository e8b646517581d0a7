import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as line from '../index.ts';
import { anyBytes, anyCuts, chunked, content, decoded, ended, ending, printed, raw, split } from './model.fixture.ts';

const where = (keep) => (all) => all.filter(keep).map(ended);
const edited = (change) => (all) => all.map((each, at) => change(content(each), ending(each), at));
const fields = (text) => text.split(/[ \t]+/).filter(Boolean);
const byContent = (a, b) => Buffer.compare(raw(content(a)), raw(content(b)));
const isFirst = (each, at, all) => all.findIndex((other) => content(other) === content(each)) === at;
const numbering = (text, n) => (n % 3 ? `${text}${n}` : Promise.resolve(`${text}${n}`));
const byLength = (a, b) => a.length - b.length;

function blocks(all, open, close) {
  const start = all.findIndex((each) => content(each) === open) + 1;
  if (start === 0) return [];
  const end = all.findIndex((each, at) => at >= start && content(each) === close);
  return end < 0 ? all.slice(start) : [...all.slice(start, end), ...blocks(all.slice(end + 1), open, close)];
}

test.each([
  ['read', (input) => line.read(input), (all) => all],
  ['head', line.head, (all, n) => all.slice(0, n)],
  ['tail', line.tail, (all, n) => all.slice(Math.max(all.length - n, 0))],
  ['behead', line.behead, (all, n) => all.slice(n).map(ended)],
  ['dropLast', line.dropLast, (all, n) => all.slice(0, Math.max(all.length - n, 0))],
  ['range', (input, n) => line.range(input, n + 1, 3), (all, n) => all.slice(Math.min(n, 2), Math.max(n + 1, 3))],
  ['range to the end', (input, n) => line.range(input, n + 1, Infinity), (all, n) => all.slice(n)],
  ['between', (input) => line.between(input, '', /^a$/), (all) => blocks(all, '', 'a').map(ended)],
  ['between equal markers', (input) => line.between(input, '', ''), (all) => blocks(all, '', '').map(ended)],
  ...['', 'a', 'ab', '\r', 'a\r', '\n', 'a\nb', 'é'].flatMap((text) => {
    const holds = (each) => raw(content(each)).includes(text);
    return [
      [`filter ${JSON.stringify(text)}`, (input) => line.filter(input, text), where(holds)],
      [`reject ${JSON.stringify(text)}`, (input) => line.reject(input, text), where((each) => !holds(each))],
    ];
  }),
  ['filter by RegExp', (input) => line.filter(input, /[bé]$/gy), where((each) => /[bé]$/.test(decoded(each)))],
  ['reject by number', (input) => line.reject(input, (_, n) => n % 3 === 0), where((_, at) => at % 3 !== 2)],
  ['unique', line.unique, where(isFirst)],
  [
    'intersect',
    (input) => line.intersect(input, raw('a\r\n\n\xff')),
    where((each) => ['a', '', '\xff'].includes(content(each))),
  ],
  ['indent', line.indent, (all, n) => all.map((each) => ' '.repeat(n) + each)],
  ['trimEach', line.trimEach, edited((text, end) => text.replace(/^[ \t-\r]+|[ \t-\r]+$/g, '') + end.slice(-1))],
  ['firstField', line.firstField, edited((text, end) => (fields(text)[0] ?? '') + (end || '\n'))],
  ['lastField', line.lastField, edited((text, end) => (fields(text).at(-1) ?? '') + (end || '\n'))],
  [
    'map',
    (input) => line.read(line.map(line.read(input, { lossless: true }), numbering).bytes()),
    edited((text, end, at) => `${text}${at + 1}${end || '\n'}`),
  ],
  ['sort', (input) => line.sort(input), (all) => all.toSorted(byContent).map(ended)],
  [
    'sort in reverse, once each',
    (input) => line.sort(input, { reverse: true, unique: true }),
    (all) => all.filter(isFirst).sort(byContent).reverse().map(ended),
  ],
  [
    'sort, stably, by a comparison',
    (input) => line.sort(input, { compare: byLength, reverse: true }),
    (all) => all.toSorted((a, b) => byLength(decoded(b), decoded(a))).map(ended),
  ],
  ['reverse', line.reverse, (all) => all.map(ended).reverse()],
  ['chomp', line.chomp, (all) => [content(all.join(''))]],
  ['scroll', (input) => line.scroll(input, { delayMs: 0 }), (all) => all.map(ended)],
  [
    'a pipeline',
    (input, n) => line.tail(line.indent(line.behead(input), 1), n + 1),
    (all, n) =>
      all
        .slice(1)
        .slice(-n - 1)
        .map((each) => ` ${ended(each)}`),
  ],
])('%s gives the bytes that its model does, however they are cut', async (_, apply, model) => {
  await fc.assert(
    fc.asyncProperty(anyBytes, anyCuts, fc.nat(6), async (bytes, cuts, n) => {
      const expected = model(split(bytes), n).join('');
      expect(await printed(apply(chunked(bytes, cuts), n))).toBe(expected);
      expect(await apply(raw(bytes), n).toArray()).toEqual(split(expected).map(decoded));
    }),
  );
});

const codePoints = (each) => [...decoded(each)].length;

test.each([
  ['count', line.count, (all) => all.length],
  ['first', line.first, (all) => decoded(all[0])],
  ['last', line.last, (all) => decoded(all.at(-1))],
  ['at', (input) => line.at(input, 3), (all) => decoded(all[2])],
  ['join', (input) => line.join(input, '$&\n'), (all) => all.map(decoded).join('$&\n')],
  ['text', (input) => line.read(input).text(), (all) => raw(all.join('')).toString()],
  ['longest', line.longest, (all) => decoded(all.toSorted((a, b) => codePoints(b) - codePoints(a))[0])],
  ['atMostOne', line.atMostOne, (all) => (all.length > 1 ? 'RangeError' : decoded(all[0]))],
  ['exactlyOne', line.exactlyOne, (all) => (all.length === 1 && decoded(all[0])) || 'RangeError'],
  [
    'atLeastOne',
    (input) => printed(line.atLeastOne(input)),
    (all) => all.filter(content).map(ended).join('') || 'RangeError',
  ],
])('%s gives the value that its model does, however the bytes are cut', async (_, apply, model) => {
  await fc.assert(
    fc.asyncProperty(anyBytes, anyCuts, async (bytes, cuts) => {
      expect(await apply(chunked(bytes, cuts)).catch(({ name }) => name)).toEqual(model(split(bytes)));
    }),
  );
});
