import { bash, scratch } from '@shellac/testing';
import { expect, vi } from 'vitest';

/** A new repository on the branch `main`, after `setup`, in which `commit` makes an empty commit. */
export function repository(setup = '') {
  const cwd = scratch();
  const env = { HOME: scratch(), GIT_CONFIG_NOSYSTEM: '1' };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const commit = 'commit() { git -c user.name=test -c user.email=test@example.com commit -qm test --allow-empty; }';
  expect(bash(`set -e; ${commit}; git init -qb main; ${setup}`, { cwd, env })).toMatchObject({ status: 0 });
  return { cwd };
}
