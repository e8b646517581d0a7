import { bash } from '@shellac/testing';
import { expect, test } from 'vitest';
import { signalExitCode, signalName, signalNumber } from '../index.ts';

test('names and numbers are those of kill -l', () => {
  const names = bash('kill -l {0..31}').stdout.trimEnd().split('\n');
  expect(names.map((_, number) => signalName(number))).toEqual(names);
  expect(names.map((name) => signalNumber(`sig${name.toLowerCase()}`))).toEqual([...names.keys()]);
});

test('a real-time signal has a status but no name, and an unknown one neither', () => {
  expect([signalName(34), signalExitCode(34)]).toEqual([undefined, 162]);
  expect([65, -1, 1.5, '', 'constructor'].map(signalExitCode)).toEqual(Array(5).fill(undefined));
});
