import { installed, run } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { currentBranch, defaultBranch, deleteBranch } from './index.ts';
import { repository } from './repository.fixture.ts';

const refs = (cwd) =>
  run(['git', 'for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/tags'], { cwd }).stdout.match(/\S+/g);

describe.runIf(installed('git'))('branches', () => {
  test.each([
    ['', 'main', undefined],
    ['commit; git tag main', 'main', 'main'],
    ['commit; git branch -m develop; git branch trunk; git checkout -q --detach', undefined, 'trunk'],
    ['commit; git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/release/v1', 'main', 'release/v1'],
  ])('after %j', (setup, current, usual) => {
    const options = repository(setup);
    expect([currentBranch(options), defaultBranch(options)]).toEqual([current, usual]);
  });

  const WITH_ORIGIN = 'commit; git branch old; git tag v1; git clone -q --bare . up.git; git remote add origin up.git';

  test('are deleted here and on origin, and a tag never is', async () => {
    const { cwd } = repository(WITH_ORIGIN);
    await deleteBranch('old', { cwd, where: 'both' });
    await deleteBranch('v1', { cwd, where: 'remote' }).catch(() => {});
    for (const place of [cwd, `${cwd}/up.git`]) expect(refs(place)).toEqual(['refs/heads/main', 'refs/tags/v1']);
  });

  test("a failure has git's message, and does not stop the other deletion", async () => {
    const { cwd } = repository(`${WITH_ORIGIN}; git branch -qD old`);
    await expect(deleteBranch('old', { cwd, where: 'both' })).rejects.toThrow(/Cannot delete the branch old: .*'old'/);
    expect(refs(`${cwd}/up.git`)).not.toContain('refs/heads/old');
    await expect(deleteBranch('--all', { cwd })).rejects.toThrow("'--all'");
  });
});
