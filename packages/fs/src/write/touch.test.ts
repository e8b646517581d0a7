import { bash, enterScratch, isRoot, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { fileAge, touch } from '../index.ts';

const DAY = 24 * 3600;

test('a folder, a FIFO and a read-only file can be touched', () => {
  enterScratch({ 'folder/': '', file: '' });
  bash('mkfifo pipe; chmod 444 file; touch -d @0 folder pipe file');
  for (const path of ['folder', 'pipe', 'file']) {
    touch(path);
    expect(fileAge(path)).toBeLessThan(DAY);
  }
});

test.runIf(isRoot)("another's file can be touched by one who may write it", () => {
  const cwd = scratch({ shared: '', private: '' });
  bash('chmod 666 shared; touch -d @0 shared private', { cwd });
  const code = "import { touch } from '@shellac/fs'; touch('shared'); touch('private');";
  expect(script(code, { cwd, unprivileged: true }).stderr).toContain('EACCES');
  expect([fileAge(`${cwd}/shared`) < DAY, fileAge(`${cwd}/private`) < DAY]).toEqual([true, false]);
});
