import { installed, run } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { isTracked, newestCommitDate, shortSha } from './index.ts';
import { repository } from './repository.fixture.ts';

describe.runIf(installed('git'))('commits', () => {
  test('there is a short name once there is a commit', () => {
    expect(shortSha(repository())).toBeUndefined();
    const options = repository('commit');
    expect(shortSha(options)).toBe(run(['git', 'rev-parse', 'HEAD'], options).stdout.slice(0, 7));
  });

  test('paths are literal', () => {
    const options = repository(
      'mkdir d; touch d/a.txt ./-n; git add .; GIT_COMMITTER_DATE="1600000000 +0200" commit; commit; touch new',
    );
    const paths = ['d', 'd/a.txt', '-n', 'new', '*.txt', ':/d', ''];
    expect(paths.filter((path) => isTracked(path, options))).toEqual(['d', 'd/a.txt', '-n']);
    expect(paths.flatMap((path) => newestCommitDate(path, options)?.getTime() ?? [])).toEqual([16e11, 16e11, 16e11]);
  });
});
