import { expect, test } from 'vitest';
import { parseEndpoint } from '../index.ts';

test.each([
  ['db', 'db', undefined],
  ['db.example.:5432', 'db.example.', 5432],
  ['192.0.2.1:1', '192.0.2.1', 1],
  ['::1', '::1', undefined],
  ['::1:443', '::1:443', undefined],
  ['[::1]', '::1', undefined],
  ['[fe80::1%eth0]:65535', 'fe80::1%eth0', 65_535],
  ['[git.example]:2222', 'git.example', 2222],
])('%s', (text, host, port) => {
  expect(parseEndpoint(text)).toEqual({ host, port });
  expect(parseEndpoint(text, { port: port ?? 7 })).toEqual({ host, port: port ?? 7 });
});

test.each([
  '',
  ':80',
  '[]',
  '-f',
  'a b',
  'a\0',
  'a:',
  'a:0',
  'a:65536',
  'a:ssh',
  'a:1:2',
  '[::1',
  '[::1]80',
  '::1:65535',
])('%j is refused', (text) => expect(() => parseEndpoint(text)).toThrow(RangeError));

test('two ports must agree, and a URL is not shown', () => {
  expect(() => parseEndpoint('a:1', { port: 2, action: 'dial' })).toThrow('Cannot dial: there must be one port');
  expect(() => parseEndpoint('https://u:secret@a')).toThrow(/got a URL$/);
});
