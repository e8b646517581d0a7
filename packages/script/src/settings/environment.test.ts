import { expect, test, vi } from 'vitest';
import { envDefault, envRequire } from '../index.ts';

test('envRequire gives the values, or names all that are missing', () => {
  vi.stubEnv('SET', ' ').stubEnv('EMPTY', '');
  expect(envRequire('SET')).toEqual({ SET: ' ' });
  const unmet = ['EMPTY', 'toString'].map((item) => ({ item, kind: 'variable' }));
  expect(() => envRequire('EMPTY', 'SET', 'toString')).toThrow(expect.objectContaining({ unmet }));
  expect(() => envRequire('a b')).toThrow(RangeError);
});

test.each([
  ['', 7, 7],
  ['08', 7, 8],
  ['-1.5e3', 7, -1500],
  ['OFF', true, false],
  ['1', false, true],
  ['1', 'text', '1'],
])('envDefault reads %j, with the fallback %j, as %j', (value, fallback, expected) => {
  vi.stubEnv('SETTING', value);
  expect(envDefault('SETTING', fallback)).toBe(expected);
});

test.each([
  ['0x10', 7],
  [' ', 7],
  ['1e999', 7],
  ['30s', 7],
  ['2', false],
])('envDefault refuses %j with the fallback %j', (value, fallback) => {
  vi.stubEnv('SETTING', value);
  expect(() => envDefault('SETTING', fallback)).toThrow(/^Cannot read SETTING: it must be/);
});
