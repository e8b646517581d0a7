import { readFileSync } from 'node:fs';
import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { FORMS, LATIN1 } from '../forms.fixture.ts';
import { appendLine, readFile, readLines } from '../index.ts';

test.each(FORMS)('%s is read as the same text', (_, save) => {
  enterScratch({ file: save('é😀\n\nlone\rCR\u2028'), empty: save('') });
  expect(readFile('file')).toBe('é😀\n\nlone\rCR\u2028');
  expect([readLines('file'), readLines('empty')]).toEqual([['é😀', '', 'lone\rCR\u2028'], []]);
});

test('the options say what the file does not', () => {
  enterScratch({
    latin: Buffer.from('é\r\n', 'latin1'),
    wide: Buffer.from('é', 'utf16le').swap16(),
    marked: '\ufeffé',
  });
  expect(() => readFile('latin')).toThrow('it must be valid UTF-8, got the byte 0xe9');
  expect(readFile('latin', { encoding: 'latin1', keepCrlf: true })).toBe('é\r\n');
  expect(readLines('latin', { keepBytes: true })).toEqual(['\udce9']);
  expect([readFile('wide', { encoding: 'utf16be' }), readFile('marked', { encoding: 'latin1' })]).toEqual(['é', 'é']);
  expect(() => readFile('latin', { encoding: 'cp1252' })).toThrow(RangeError);
});

test.each([
  ['fffe610000', 'an even number of bytes'],
  ['fffe00d8', 'the lone surrogate 0xd800'],
  ['fffe000061000000', 'got UTF-32'],
])('the bytes %s are refused', (hex, message) => {
  enterScratch({ file: Buffer.from(hex, 'hex') });
  expect(() => readFile('file', { keepBytes: true })).toThrow(message);
});

test('a file with no end is refused', () => {
  expect(() => readFile('/dev/zero')).toThrow('at most 256 MiB');
});

test.each([...FORMS, LATIN1])('a line is appended to %s in the same form', (_, save) => {
  enterScratch({ file: save('first\ncafé\nlast') });
  expect(['first', 'last', 'caf', 'caf'].map((line) => appendLine('file', line))).toEqual([false, false, true, false]);
  expect(readFileSync('file')).toEqual(save('first\ncafé\nlast\ncaf\n'));
});

test.each([
  [Buffer.from('a\n', 'utf16le'), 'b', 'UTF-16 without a byte order mark'],
  [Buffer.from('a\rb\r'), 'b', 'CR alone'],
  [Buffer.from('\ufeffa\n', 'utf16le'), 'caf\udce9', 'must be valid Unicode'],
  [Buffer.from('a\n'), 'b\r', 'one line'],
])('an append that would garble the file is refused (%#)', (content, line, message) => {
  enterScratch({ file: content });
  expect(() => appendLine('file', line)).toThrow(message);
  expect(readFileSync('file')).toEqual(content);
});

test('CR ends the lines of a file with no LF', () => {
  enterScratch({ file: 'a\r\rb\r' });
  expect([readLines('file'), readFile('file', { keepCrlf: true })]).toEqual([['a', '', 'b'], 'a\r\rb\r']);
});

test('a line is added below a progress bar', () => {
  enterScratch({ file: '1%\r100%\n' });
  appendLine('file', 'done');
  expect(readFile('file')).toBe('1%\r100%\ndone\n');
});
