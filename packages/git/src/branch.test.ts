import { inDryRun, installed, run, stateOf } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { currentBranch, defaultBranch, deleteBranch } from './index.ts';
import { repository } from './repository.fixture.ts';

const refs = (cwd) =>
  run(['git', 'for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/tags'], { cwd }).stdout.match(/\S+/g);

const ORIGIN_HEAD = 'git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/release/v1';

describe.runIf(installed('git'))('branches', () => {
  test.each([
    ['', 'main', undefined],
    ['commit; git tag main', 'main', 'main'],
    ['commit; git branch -m develop; git branch trunk; git checkout -q --detach', undefined, 'trunk'],
    [`commit; ${ORIGIN_HEAD}; git update-ref refs/remotes/origin/release/v1 HEAD`, 'main', 'release/v1'],
    [`commit; ${ORIGIN_HEAD}`, 'main', 'main'],
    ['commit; git tag master; git branch -m heads/main', 'heads/main', undefined],
  ])('after %j', (setup, current, usual) => {
    const options = repository(setup);
    expect([currentBranch(options), defaultBranch(options)]).toEqual([current, usual]);
  });

  const WITH_ORIGIN = 'commit; git branch old; git tag v1; git clone -q --bare . up.git; git remote add origin up.git';

  test.each([
    ['old', ''],
    ['new', ' (depends on an earlier step: there is no such branch yet)'],
  ])('such as %s are left alone in a dry run', async (name, note) => {
    const { cwd } = repository(WITH_ORIGIN);
    const before = stateOf(cwd);
    const { said } = await inDryRun(() => deleteBranch(name, { cwd, where: 'both' }));
    expect([said, stateOf(cwd)]).toEqual([`[DRY-RUN] delete the branch ${name} here and on origin${note}\n`, before]);
  });

  test('are deleted here and on origin, and a tag never is', async () => {
    const { cwd } = repository(WITH_ORIGIN);
    await deleteBranch('old', { cwd, where: 'both' });
    for (const name of ['v1', 'old', 'origin/main', 'refs/heads/main', 'refs/tags/v1']) {
      await expect(deleteBranch(name, { cwd, where: 'remote' })).rejects.toThrow('remote ref does not exist');
    }
    for (const place of [cwd, `${cwd}/up.git`]) expect(refs(place)).toEqual(['refs/heads/main', 'refs/tags/v1']);
  });

  test('are deleted beside a tag of the same name, and no tag is sent along', async () => {
    const tag = 'git -c user.name=test -c user.email=test@example.com tag -am new v2';
    const { cwd } = repository(`${WITH_ORIGIN}; git -C up.git tag old; ${tag}; git config push.followTags true`);
    await deleteBranch('old', { cwd, where: 'remote' });
    expect(refs(`${cwd}/up.git`)).toEqual(['refs/heads/main', 'refs/tags/old', 'refs/tags/v1']);
  });

  test("a failure has git's message, and does not stop the other deletion", async () => {
    const { cwd } = repository(`${WITH_ORIGIN}; git branch -qD old`);
    await expect(deleteBranch('old', { cwd, where: 'both' })).rejects.toThrow(/Cannot delete the branch old: .*'old'/);
    expect(refs(`${cwd}/up.git`)).not.toContain('refs/heads/old');
    await expect(deleteBranch('--all', { cwd })).rejects.toThrow("'--all'");
  });
});
