import { expect, test } from 'vitest';
import { readCatalogue } from '../catalogue.ts';
import { fromRoot, libraryNames } from '../workspace.ts';
import { readExports } from './exports.ts';

const { functions } = readCatalogue();

test.each(libraryNames())('each @shell tag of %s names a command', (name) => {
  const tagged = readExports(fromRoot('packages', name)).flatMap(({ commands }) => commands);
  expect(tagged.filter((command) => !functions.some((entry) => entry.name === command))).toEqual([]);
});

test('each summary is a short line with no full stop', () => {
  expect(functions.filter(({ summary }) => !/^[A-Z].{5,78}[^.]$/.test(summary)).map(({ name }) => name)).toEqual([]);
});
