import { chownSync } from 'node:fs';
import { bash, enterScratch, hasFault, isRoot, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { stat, whoowns } from '../index.ts';

test.skipIf(hasFault('coarseTimes'))('a time is rounded down, before 1970 too', () => {
  enterScratch();
  bash('touch -m -d @1700000000.9999 file; touch -a -d @-1.0001 file');
  expect([stat('file').mtime.getTime(), stat('file').atime.getTime()]).toEqual([1700000000999, -1001]);
});

test('the owner is the one that stat names', () => {
  enterScratch({ ours: '', theirs: '' });
  if (isRoot) chownSync('theirs', 1, 1);
  const paths = ['ours', 'theirs', '/'];
  expect(paths.map((path) => `${whoowns(path)}\n`).join('')).toBe(bash('stat -c %U "$@"', { args: paths }).stdout);
});

test('without getent, only the name of another user fails', () => {
  const code = `import { stat } from '@shellac/fs';
    process.env.PATH = '/nowhere';
    console.log(typeof stat('/').size);
    stat('/').owner;`;
  expect(script(code, { cwd: scratch(), unprivileged: true })).toMatchObject({
    stdout: 'number\n',
    stderr: expect.stringContaining('getent must be installed'),
  });
});

test.skipIf(hasFault('strayBytes'))('an error names a path that is not UTF-8 as it was given', () => {
  expect(() => stat('caf\udce9')).toThrow(expect.objectContaining({ code: 'ENOENT', path: 'caf\udce9' }));
});

test.runIf(isRoot)('an owner who has no name is a number, even to itself', () => {
  const code = `import * as fs from '@shellac/fs';
    process.setuid(54321);
    fs.touch('file');
    console.log(fs.whoowns('file'));`;
  expect(script(code, { cwd: scratch(), env: { USER: 'other' } }).stdout).toBe('54321\n');
});
