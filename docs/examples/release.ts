#!/usr/bin/env shellac
// Raises the version in a manifest, commits that, and tags the commit.
//
//   release --dry-run minor
//   release --manifest Cargo.toml --key package.version patch
import * as config from '@shellac/config';
import { $ } from '@shellac/exec';
import { changedFiles, isClean, tags } from '@shellac/git';
import { semverBump } from '@shellac/num';
import { log, main } from '@shellac/script';

await main(
  {
    options: {
      manifest: { type: 'string', default: 'package.json' },
      key: { type: 'string', default: 'version', description: 'Where the manifest has the version' },
    },
    commands: {
      major: { description: 'For a change that breaks something' },
      minor: { description: 'For a new feature' },
      patch: { description: 'For a fix' },
    },
    positionals: { max: 0 },
    dryRun: true,
  },
  async ({ command: part, options: { manifest, key } }) => {
    if (!isClean()) throw new Error(`Commit or remove these first: ${changedFiles().join(', ')}`);
    const last = String(config.get(manifest, key));
    const tagsHere = await $({ readOnly: true })`git tag --points-at HEAD`.text();
    if (tagsHere.split('\n').includes(`v${last}`)) return log.info(`Nothing has changed since ${last}`);

    const version = semverBump(last, part);
    if (tags().includes(`v${version}`)) throw new Error(`There is a tag v${version} already`);
    config.set(manifest, key, version);
    await $`git commit --message "Release ${version}" -- ${manifest}`;
    await $`git tag --annotate --message ${version} v${version}`;
    log.info(`Tagged v${version}; publish it with git push --follow-tags`);
  },
);
