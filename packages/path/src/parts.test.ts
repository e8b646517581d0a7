import { run } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basename, dirname, extension, replaceExtension, stem, stripExtension } from './index.ts';

const paths = fc.string({ unit: fc.constantFrom('/', '/', '.', 'a', 'b', ' ', 'é') });
const lines = (command) => run(command).stdout.split('\n').slice(0, -1);

test('basename and dirname agree with the programs', () => {
  const sample = fc.sample(paths);
  expect(sample.map((path) => basename(path))).toEqual(lines(['basename', '-a', '--', ...sample]));
  expect(sample.map((path) => basename(path, '.a'))).toEqual(lines(['basename', '-s', '.a', '--', ...sample]));
  expect(sample.map(dirname)).toEqual(lines(['dirname', '--', ...sample]));
});

test.each([
  ['/a/b.tar.gz', 'b.tar', 'gz', '/a/b'],
  ['conf.d/app', 'app', undefined, 'conf.d/app'],
  ['conf.d//', 'conf', 'd', 'conf//'],
  ['.bashrc', '.bashrc', undefined, '.bashrc'],
  ['..env.local.bak', '..env.local', 'bak', '..env'],
  ['..', '..', undefined, '..'],
  ['a.', 'a', '', 'a'],
  ['/', '/', undefined, '/'],
  ['', '', undefined, ''],
])('%j has the stem %j and the extension %j', (path, ...expected) => {
  expect([stem(path), extension(path), stripExtension(path, { all: true })]).toEqual(expected);
});

test('the stem and the extension add up to the name', () => {
  fc.assert(
    fc.property(paths, (path) => {
      const ending = extension(path) === undefined ? '' : `.${extension(path)}`;
      expect(stem(path) + ending).toBe(basename(path));
      expect(replaceExtension(path, ending)).toBe(path);
    }),
  );
});

test('an ending is literal, and needs a name to go on', () => {
  expect(replaceExtension('site.d/', '$&')).toBe('site$&/');
  expect(() => replaceExtension('/', '.md')).toThrow('the path must have a name, got "/"');
});
