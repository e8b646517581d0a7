import { chmodSync, statSync } from 'node:fs';
import { enterScratch, run } from '@shellac/testing';
import { expect, test } from 'vitest';
import { modeToRwx, octalToRwx, permissionsConvert, rwxToOctal } from './index.ts';

const octals = Array.from({ length: 0o10000 }, (_, mode) => mode.toString(8).padStart(3, '0'));

test('every mode is written and read as stat shows it', () => {
  enterScratch(Object.fromEntries(octals.map((octal) => [octal, ''])));
  for (const octal of octals) chmodSync(octal, octal);
  const { stdout } = run(['stat', '--format=%A', ...octals]);
  const listed = stdout.trimEnd().split('\n');
  expect(listed.map(rwxToOctal)).toEqual(octals);
  expect(octals.map((octal) => `-${octalToRwx(octal)}`)).toEqual(listed);
  expect(octals.map((octal) => `-${modeToRwx(statSync(octal, { bigint: true }).mode)}`)).toEqual(listed);
});

test('converting twice changes nothing', () => {
  expect(octals.map(permissionsConvert).map(permissionsConvert)).toEqual(octals);
});

test.each(['', 'wrxr-xr-x', 'rwtr-xr-x', 'rwxr-xr-s', 'rw-r--r--.', '-rw-r--r--!', 'rwxr-xr-x\n', '07555', '0o755'])(
  '%j is in neither form',
  (mode) => {
    expect(() => permissionsConvert(mode)).toThrow(SyntaxError);
  },
);

test('a number is never taken for octal digits, and bits must be a whole number', () => {
  expect(() => octalToRwx(0o644)).toThrow('got 420');
  for (const mode of [-1, -1n, 0.5, Number.NaN]) expect(() => modeToRwx(mode)).toThrow(RangeError);
});
