import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { fromRoot, packageNames, readManifest } from '../workspace.ts';

test('the pending changesets give every package the same version', () => {
  const cwd = scratch();
  const folders = packageNames().map((name) => `packages/${name}`);
  const manifests = ['.', ...folders].map((folder) => `${folder}/package.json`);
  for (const path of ['.changeset', 'pnpm-workspace.yaml', ...manifests]) {
    cpSync(fromRoot(path), join(cwd, path), { recursive: true });
  }
  run(['git', 'init'], { cwd });

  expect(run([fromRoot('node_modules/.bin/changeset'), 'version'], { cwd })).toMatchObject({ status: 0 });
  const versions = new Set(folders.map((folder) => readManifest(join(cwd, folder)).version));
  expect([...versions]).toEqual([expect.not.stringMatching(/^0\.0\./)]);
});
