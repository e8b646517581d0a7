import { readFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { changedFiles, isClean, tags } from './index.ts';
import { repository } from './repository.fixture.ts';

const BASE = 'mkdir d; echo a >a; echo b >d/b; echo log >.gitignore; git add .; commit; git tag base';
const SETTINGS = 'git config status.showUntrackedFiles no; git config diff.relative true; git config column.ui always';

test.each([
  ['touch log; touch -d 2001-01-01 a; mkdir empty', []],
  ['echo x >>a', ['a']],
  ['chmod +x a', ['a']],
  ['rm d/b', ['d/b']],
  ['git mv a z', ['a', 'z']],
  ['git rm -q --cached a', ['a']],
  ["mkdir n; touch n/é $'n/two\\nlines' ' x'", [' x', 'n/two\nlines', 'n/é']],
])('after %s the changes are %j, from any folder and under any settings', (step, expected) => {
  const options = { cwd: `${repository(`${BASE}; ${SETTINGS}; ${step}`).cwd}/d` };
  expect(isClean(options)).toBe(expected.length === 0);
  expect(changedFiles(options)).toEqual(expected);
  expect(changedFiles({ ...options, since: 'base' })).toEqual(expected);
});

test('since counts what has been committed, even where a file has the name of the ref', () => {
  const options = repository(`${BASE}; touch base; git add .; commit; touch new`);
  expect(changedFiles({ ...options, since: 'base' })).toEqual(['base', 'new']);
  for (const since of ['ghost', '', '--output=f', '^base', 'base..HEAD']) {
    expect(() => changedFiles({ ...options, since })).toThrow('must name a commit');
  }
});

test('before the first commit every file is a change', () => {
  expect(changedFiles(repository('touch a b; git add b'))).toEqual(['a', 'b']);
  expect(isClean(repository())).toBe(true);
});

test('asking leaves the index alone', () => {
  const options = repository(`${BASE}; touch -d 2001-01-01 a`);
  const before = readFileSync(`${options.cwd}/.git/index`);
  expect(isClean(options)).toBe(true);
  expect(readFileSync(`${options.cwd}/.git/index`)).toEqual(before);
});

test.each([isClean, changedFiles, tags])('outside a repository %o throws', (ask) => {
  expect(() => ask({ cwd: scratch() })).toThrow('the directory must be in');
});

test('tags come in the order of their versions', () => {
  const ordered =
    `stable v0.9 1.0.0-1 v1.0.0-alpha v1.0.0-alpha.1 v1.0.0-alpha.beta v1.0.0-beta.2 v1.0.0-beta.11 v1.0-rc9
    v1.0.0rc10 v1.0.0 v1.0.0+build-1 v1.0.0a 1.2.0 v1.10.0 v2 k8s-1.2.0-rc.1 k8s-1.2.0`.split(/\s+/);
  const options = repository(`commit; ${SETTINGS}; git branch v2; for t in ${ordered.join(' ')}; do git tag $t; done`);
  expect(tags(options)).toEqual(ordered);
  expect(tags({ ...options, pattern: 'k8s-*' })).toEqual(ordered.slice(-2));
  expect(tags({ ...options, pattern: '--delete' })).toEqual([]);
});
