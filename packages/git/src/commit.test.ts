import { installed, run } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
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

  const HISTORY = `touch old; git add .; GIT_COMMITTER_DATE='1500000000 +0000' commit
    touch é; git add .; GIT_COMMITTER_DATE='1600000000 +0000' commit
    touch new; git add .; GIT_COMMITTER_DATE='1700000000 +0000' commit`;

  test.each(['GIT_ICASE_PATHSPECS', 'GIT_GLOB_PATHSPECS', 'GIT_NOGLOB_PATHSPECS', 'GIT_TRACE'])(
    "%s and the user's configuration change no answer",
    (variable) => {
      const settings = `i18n.logOutputEncoding=UTF-16 log.showSignature=true log.follow=true log.showRoot=false
        log.decorate=full color.ui=always core.quotePath=true core.abbrev=4 format.pretty=raw`;
      const options = repository(
        `${HISTORY}; for s in $(echo '${settings}'); do git config "\${s%=*}" "\${s#*=}"; done`,
      );
      vi.stubEnv(variable, '1');
      const paths = ['old', 'é', 'OLD', 'o*'];
      expect(paths.map((path) => isTracked(path, options))).toEqual([true, true, false, false]);
      expect(paths.map((path) => newestCommitDate(path, options)?.getTime())).toEqual([
        15e11,
        16e11,
        undefined,
        undefined,
      ]);
      expect(shortSha(options)).toHaveLength(7);
    },
  );

  test.each([
    ['a shallow clone', 'git clone -q --depth 2 "file://$PWD" copy', '/copy'],
    ['a graft', 'git rev-parse HEAD~ >.git/info/grafts', ''],
    ['a replacement', 'git replace --graft HEAD~', ''],
  ])('where %s cuts the history off, only later changes have a date', (_, cut, folder) => {
    const cwd = repository(`${HISTORY}; ${cut}`).cwd + folder;
    expect(newestCommitDate('new', { cwd })).toEqual(new Date(17e11));
    expect(() => newestCommitDate('old', { cwd })).toThrow('cut off');
  });

  test('a shallow clone that reaches the first commit hides nothing', () => {
    const { cwd } = repository(`${HISTORY}; git clone -q --depth 3 "file://$PWD" copy`);
    expect(newestCommitDate('old', { cwd: `${cwd}/copy` })).toEqual(new Date(15e11));
  });
});
