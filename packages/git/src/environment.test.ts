import { installed, scratch } from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import * as git from './index.ts';
import { repository } from './repository.fixture.ts';

describe.runIf(installed('git'))('the variables of a repository', () => {
  test('do not reach another directory, as from a hook', async () => {
    const own = repository('touch own; git add own; commit; git branch done');
    const other = repository('git switch -qc work; touch other; git add other; commit; git branch done');
    vi.stubEnv('GIT_DIR', `${own.cwd}/.git`);
    vi.stubEnv('GIT_WORK_TREE', '.');
    vi.stubEnv('GIT_INDEX_FILE', `${own.cwd}/.git/index`);
    expect([git.currentBranch(other), git.root(other), git.isTracked('other', other)]).toEqual([
      'work',
      other.cwd,
      true,
    ]);
    expect(git.isRepo({ cwd: scratch() })).toBe(false);
    await git.deleteBranch('done', other);
    await expect(git.deleteBranch('done', other)).rejects.toThrow('not found');
    await git.deleteBranch('done', own);
  });

  test('count in the current directory, and in the work tree that they name', () => {
    const [{ cwd }, tree] = [repository('git switch -qc apart'), scratch({ 'sub/': '' })];
    vi.stubEnv('GIT_DIR', `${cwd}/.git`);
    vi.stubEnv('GIT_WORK_TREE', tree);
    const places = [undefined, '.', `${tree}/sub`, scratch()];
    expect(places.map((place) => git.currentBranch({ cwd: place }))).toEqual(['apart', 'apart', 'apart', undefined]);
  });
});
