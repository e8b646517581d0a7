import { readFileSync, realpathSync } from 'node:fs';
import { normalize } from 'node:path';
import { enterScratch, scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveInRoot } from '../index.ts';

const HOST = {
  'etc/passwd': 'outside',
  'host/etc/passwd': 'inside',
  'host/etc/absolute': { link: '/etc/passwd' },
  'host/etc/climbing': { link: '../../etc/passwd' },
  'host/etc/chain': { link: 'absolute' },
  'host/etc/dangling': { link: '/run/gone' },
  'host/etc/loop': { link: '/etc/loop' },
  'host/var/run/top': { link: '/' },
  'host/run2': { link: '/var/run' },
  mount: { link: 'host' },
};

test('without a root, the path is taken from /', () => {
  expect(resolveInRoot('proc/self/../x')).toBe('/proc/self/../x');
  expect(resolveInRoot('/etc/passwd', { root: undefined })).toBe('/etc/passwd');
});

test.each([
  'etc/passwd',
  '/etc//./passwd',
  '../etc/passwd',
  'etc/absolute',
  'etc/climbing',
  'etc/chain',
  'run2/top/../etc/passwd',
  'run2/../../etc/passwd',
])('%s is the file inside the root', (path) => {
  const cwd = enterScratch(HOST);
  for (const root of ['host', 'host/', 'mount', `${cwd}/host`]) {
    expect(readFileSync(resolveInRoot(path, { root }), 'utf8')).toBe('inside');
  }
});

test.each([
  ['etc/dangling', 'ENOENT'],
  ['gone/../etc/passwd', 'ENOENT'],
  ['gone/../../etc/passwd', 'ENOENT'],
  ['etc/passwd/', 'ENOTDIR'],
  ['etc/passwd/../passwd', 'ENOTDIR'],
  ['etc/loop', 'ELOOP'],
  ['..', 'EISDIR'],
])('reading %s fails with %s', (path, code) => {
  enterScratch(HOST);
  expect(() => readFileSync(resolveInRoot(path, { root: 'host' }))).toThrow(expect.objectContaining({ code }));
});

test.each(['', 'absent', 'etc/passwd'])('%j is refused as a root', (root) => {
  enterScratch(HOST);
  expect(() => resolveInRoot('etc/passwd', { root })).toThrow(`it must be a folder, got "${root}"`);
});

const paths = (...names) => fc.array(fc.constantFrom('', '.', '..', 'gone', ...names)).map((path) => path.join('/'));

test('no path leads out of the root', () => {
  const root = `${scratch(HOST)}/host/`;
  fc.assert(
    fc.property(paths('etc', 'climbing', 'dangling', 'run2', 'top'), (path) => {
      expect(normalize(resolveInRoot(path, { root })).slice(0, root.length)).toBe(root);
    }),
  );
});

test('with / for the root, a path leads where the system takes it', () => {
  const folder = scratch({ 'a/b/file': '', 'a/up': { link: '..' }, deep: { link: 'a/b' }, top: { link: '/' } });
  const destination = (path) => {
    try {
      return realpathSync.native(path);
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(paths('a', 'b', 'file', 'up', 'deep', 'top'), (tail) => {
      const path = `${folder}/${tail}`;
      expect(destination(resolveInRoot(path, { root: '/' }))).toBe(destination(path));
    }),
  );
});
