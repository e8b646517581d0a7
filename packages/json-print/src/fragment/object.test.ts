import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromEnv, fromLines, fromPairs } from '../index.ts';
import { anyText } from '../json.fixture.ts';

test('any text gives an object', () => {
  fc.assert(
    fc.property(anyText, anyText, (text, name) => {
      const object = JSON.parse(fromLines(text));
      expect(Object.entries(JSON.parse(`{${fromLines(text, { name })}}`))).toEqual([[name, object]]);
    }),
  );
});

test.skipIf(!existsSync('/proc/meminfo'))('reads every line of /proc/meminfo', () => {
  const text = readFileSync('/proc/meminfo', 'utf8');
  const memory = JSON.parse(fromLines(text));
  expect(Object.keys(memory)).toEqual(text.match(/^[^:\n]+/gm));
  expect(memory.MemTotal).toMatch(/^\d+ kB$/);
});

test('a byte order mark and CRLF are not part of a line', () => {
  expect(fromLines('\ufeffa=1\r\n \r\nb\t: "x y"\r\nc:\r\n')).toBe('{"a": 1, "b": "x y", "c": null}');
});

test('a long run of blanks is one separator', () => {
  expect(fromLines(`a${' '.repeat(1e6)}b`)).toBe('{"a": "b"}');
});

test('a name is neither cleaned nor dropped', () => {
  expect(['a:', ''].map((name) => fromPairs([], { name }))).toEqual(['{"a:": {}}', '{"": {}}']);
});

test('the variables are those named, even if none is, and never inherited properties', () => {
  const env = { B: '1', A: 'yes' };
  expect(fromEnv(undefined, { env })).toBe('{"B": "1", "A": "yes"}');
  expect(fromEnv([], { env })).toBe('{}');
  expect(fromEnv(['toString', 'PATH'])).toBe(`{"toString": null, "PATH": ${JSON.stringify(process.env.PATH)}}`);
});
