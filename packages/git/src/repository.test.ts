import { basename } from 'node:path';
import { fakeProgram, installed, isRoot, scratch } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import * as git from './index.ts';
import { repository } from './repository.fixture.ts';

describe.runIf(installed('git'))('a repository', () => {
  test('is found from a subfolder, through a symlink and from .git', () => {
    const { cwd } = repository('mkdir -p a/b; ln -s a/b link');
    expect([git.root({ cwd: `${cwd}/link` }), git.isRepo({ cwd: `${cwd}/.git` })]).toEqual([cwd, true]);
    expect(git.repoName({ cwd: `${cwd}/a` })).toBe(basename(cwd));
  });

  test('outside one, nothing has an answer', () => {
    const outside = { cwd: scratch() };
    const questions = [git.root, git.remoteUrl, git.currentBranch, git.defaultBranch, git.shortSha];
    expect(questions.filter((ask) => ask(outside) !== undefined)).toEqual([]);
    expect([git.isRepo(outside), git.isTracked('a', outside), git.newestCommitDate('a', outside)]).toEqual([
      false,
      false,
      undefined,
    ]);
  });

  test.each(['git@example.com:app.git', 'https://example.com/acme/app.git//', '/srv/app/.git'])(
    'with the origin %s is named app',
    (url) => {
      const options = repository(`git remote add origin ${url}`);
      expect([git.remoteUrl(options), git.repoName(options), git.remoteUrl({ ...options, remote: '--all' })]).toEqual([
        url,
        'app',
        undefined,
      ]);
    },
  );

  test.each([
    ['echo "[core" >>.git/config', git.isRepo, 'bad config'],
    ['echo junk >.git/index', (options) => git.isTracked('a', options), 'index'],
  ])('that is damaged by %s is an error, not the lack of an answer', (damage, question, cause) => {
    expect(() => question(repository(damage))).toThrow(cause);
  });

  test.runIf(isRoot)("that is another user's is an error, not the lack of one", () => {
    expect(() => git.isRepo(repository('chown -R 12345 .'))).toThrow('safe.directory');
  });
});

test.each([1, 69, 127])('a git that cannot run, and has status %d, gives no answer', (status) => {
  fakeProgram('git', `echo 'xcrun: error: invalid active developer path' >&2; exit ${status}`);
  expect(() => git.isRepo()).toThrow('xcrun');
});

test('without git, even a predicate throws', () => {
  vi.stubEnv('PATH', '/no/such');
  expect(() => git.isRepo()).toThrow(expect.objectContaining({ unmet: [{ item: 'git', kind: 'command' }] }));
});
