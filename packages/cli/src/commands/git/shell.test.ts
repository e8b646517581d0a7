import { installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { ok, withFunctions } from '../../bash/init.fixture.ts';

const SETUP = `export HOME=$PWD GIT_CONFIG_NOSYSTEM=1; git init -qb topic/é repo; cd repo
  commit() { git -c user.name=test -c user.email=test@example.com commit -qm test --allow-empty; }`;
const NAMES = 'git_current_branch git_root git_short_sha git_is_repo';

describe.skipIf(!installed('git'))('the questions that the shell puts to git', () => {
  test.each([
    ['before the first commit', ':'],
    ['with a tag named as the branch', 'commit; git tag topic/é'],
    ['with a detached HEAD', 'commit; git checkout -q --detach'],
    ['outside a repository', 'cd ..; export GIT_CEILING_DIRECTORIES=${PWD%/*}'],
    ['through GIT_DIR, with a function named git', 'commit; cd ..; export GIT_DIR=repo/.git; git() { echo wrong; }'],
  ])('are answered as by the command, and without Node, %s', (_, setup) => {
    const code = `${SETUP}; ${setup}; _shellac_node=/no/node
      for name in ${NAMES}; do diff <("$name"; echo $?) <(command shellac "$name"; echo $?); done`;
    expect(withFunctions(code)).toEqual(ok(''));
  });

  test.each([
    ['git_short_sha', 'commit; git config core.abbrev 4'],
    ['git_current_branch', 'export GIT_TRACE=1'],
    ['git_current_branch', 'commit; git tag v1; git symbolic-ref HEAD refs/tags/v1'],
    ['git_is_repo', 'echo [ >>.git/config'],
    ['git_root', 'cd .git'],
    ['git_root --surplus', ':'],
  ])('leave %s to the command after `%s`', (call, setup) => {
    const code = `${SETUP}; ${setup}; diff <(${call} 2>&1; echo $?) <(command shellac ${call} 2>&1; echo $?)`;
    expect(withFunctions(code)).toEqual(ok(''));
  });

  test('name a git that is missing', () => {
    expect(withFunctions('PATH=/none; git_current_branch')).toEqual({
      status: 127,
      stdout: '',
      stderr: expect.stringMatching(/^git_current_branch: .*git.*\n$/),
    });
  });
});
