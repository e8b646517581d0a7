import { scratch } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { cronRun } from '../index.ts';

test('cronRun takes a relative program from the home directory, and gives it a session of its own', async () => {
  const home = scratch({ job: '#!/bin/sh\necho "$PWD $MAILTO $(($(ps -o sid= -p $$) - $$))"' });
  vi.stubEnv('HOME', home);
  expect((await cronRun(['./job'], { env: { MAILTO: 'ops' } })).stdout).toBe(`${home} ops 0\n`);
});
