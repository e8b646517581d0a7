import { writeFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import * as line from '../index.ts';
import { chunked, printed, raw } from './model.fixture.ts';

// In UTF-16, one byte of 上 is that of LF.
const TEXT = 'alpha 1\nbeta 上\nalpha 1\nend 😀\n';

const cr = (text) => text.replaceAll('\n', '\r');
const little = (text) => Buffer.from(text, 'utf16le');

const READERS = [
  (input) => line.read(input).toArray(),
  (input) => line.filter(input, /^alpha/).toArray(),
  (input) => line.reject(input, /^alpha/).toArray(),
  (input) => line.filter(input, '上').toArray(),
  (input) => line.unique(input).toArray(),
  (input) => line.intersect({ lines: ['alpha 1'] }, input).toArray(),
  (input) => line.between(input, 'alpha 1', 'alpha 1').toArray(),
  (input) => line.sort(input).toArray(),
  (input) => line.reverse(input).toArray(),
  (input) => line.indent(input).toArray(),
  (input) => line.map(input, (text) => `<${text}>`).toArray(),
  (input) => line.firstField(input).text(),
  (input) => line.head(line.behead(input), 1).toArray(),
  (input) => line.exactlyOne(line.head(input, 1)),
  line.first,
  line.last,
  line.count,
  line.longest,
  line.join,
];

describe.each([
  ['UTF-8 with a mark', '\ufeff', Buffer.from],
  ['UTF-16LE', '\ufeff', (text) => little(text.replaceAll('\n', '\r\n'))],
  ['UTF-16BE', '\ufeff', (text) => little(text).swap16()],
  ['CR alone', '', (text) => Buffer.from(cr(text))],
  ['UTF-16 with CR alone', '\ufeff', (text) => little(cr(text))],
])('%s', (_, mark, save) => {
  const bytes = (text) => save(text).toString('latin1');
  function* inputs() {
    writeFileSync('f', save(mark + TEXT));
    yield () => ({ file: 'f' });
    yield () => chunked(bytes(mark + TEXT), [1]);
  }

  test('is read as the same lines', async () => {
    enterScratch();
    for (const input of inputs()) {
      for (const read of READERS) {
        const result = await read(input());
        expect(result.replaceAll?.('\r', '') ?? result, String(read)).toEqual(await read(TEXT));
      }
    }
    expect([...line.readSync('f')]).toEqual(TEXT.trimEnd().split('\n'));
  });

  test('keeps its bytes when lines are chosen by position', async () => {
    enterScratch();
    for (const input of inputs()) {
      expect(await printed(line.head(input(), 2))).toBe(bytes(`${mark}alpha 1\nbeta 上\n`));
      expect(await printed(line.behead(input(), 2))).toBe(bytes('alpha 1\nend 😀\n'));
      expect(await printed(line.tail(input(), 1))).toBe(bytes('end 😀\n'));
      expect(await printed(line.chomp(input()))).toBe(bytes(mark + TEXT.trimEnd()));
    }
  });
});

test('the mark of UTF-8 is printed with the first line, and stays first', async () => {
  const input = '\ufeffb\na\n';
  const results = [line.filter(input, /^b/), line.reject(input, /^b/), line.sort(input), line.indent(input, 1)];
  expect(await Promise.all(results.map((lines) => lines.text()))).toEqual([
    '\ufeffb\n',
    'a\n',
    '\ufeffa\nb\n',
    '\ufeff b\n a\n',
  ]);
});

test.each([
  ['\xff\xfeab\n', 'not valid UTF-16'],
  ['\xff\xfe\0\0a\0\0\0', 'UTF-32'],
  ['a\0b\0\n\0', 'without a byte order mark'],
])('%j is passed on, but not searched', async (bytes, message) => {
  expect(await printed(line.head(raw(bytes), 9))).toBe(bytes);
  await expect(line.filter(raw(bytes), 'a').text()).rejects.toThrow(message);
});
