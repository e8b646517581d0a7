import { scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { readInRoot } from '../index.ts';

const read = (content) => readInRoot('etc/file', { root: scratch({ 'etc/file': content }) });

test.each([
  ['UTF-8', 'café\nb\n'],
  ['UTF-8 with a mark and CRLF', '\ufeffcafé\r\nb\r\n'],
  ['UTF-16LE', Buffer.from('\ufeffcafé\r\nb\r\n', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeffcafé\nb\n', 'utf16le').swap16()],
])('%s gives the same text', (_, content) => {
  expect(read(content)).toBe('café\nb\n');
});

test('Latin-1 keeps its bytes, and the UTF-8 beside it stays text', () => {
  expect(read(Buffer.concat([Buffer.from('\ufeffZoë\n'), Buffer.from('José\n', 'latin1')]))).toBe('Zoë\nJos\udce9\n');
});

test.each([
  ['UTF-16 without a mark', Buffer.from('a\n', 'utf16le'), 'UTF-16 without a byte order mark, got a NUL'],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'UTF-32'],
  ['UTF-16 that is cut in a unit', Buffer.from('fffe61', 'hex'), 'half a character'],
  ['UTF-16 that is cut in a pair', Buffer.from('fffe3dd8', 'hex'), 'half a character'],
  ['CR between lines', 'a\rb\r', 'got CR alone'],
])('%s is refused', (_, content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
