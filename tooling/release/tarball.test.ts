import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { fromRoot, packageNames, readManifest } from '../workspace.ts';
import { tarball } from './consumer.fixture.ts';

const tool = (name, ...args) => run([fromRoot('node_modules/.bin', name), ...args]);

test.each(packageNames())('the tarball of %s is complete, and has no tests', (name) => {
  const folder = scratch();
  run(['tar', '--extract', '--strip-components=1', '--file', tarball(name), '--directory', folder]);
  const files = readdirSync(folder, { recursive: true });
  const sourceMap = expect.stringMatching(/^dist\/(index|internal)\.js\.map$/);
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md', 'dist/index.d.ts', sourceMap]));
  expect(files.filter((file) => /\.(test|fixture)\./.test(file))).toEqual([]);
  expect(readManifest(folder)).toMatchObject({
    license: 'MIT',
    engines: { node: '>=20.19' },
    sideEffects: false,
    exports: { '.': {} },
  });

  const sources = files
    .filter((file) => file.endsWith('.map'))
    .flatMap((map) =>
      JSON.parse(readFileSync(join(folder, map), 'utf8')).sources.map((source) => join(dirname(map), source)),
    );
  expect(sources.filter((source) => !existsSync(join(folder, source)))).toEqual([]);
});

test.each(packageNames())('%s passes publint and arethetypeswrong', (name) => {
  expect(tool('publint', 'run', '--strict', tarball(name))).toMatchObject({ status: 0 });
  expect(tool('attw', '--profile', 'esm-only', '--no-definitely-typed', tarball(name))).toMatchObject({ status: 0 });
});
