import { chmodSync, chownSync, readdirSync } from 'node:fs';
import { enterScratch, isRoot, scratch, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { readFile, renameExtension, writeFile } from '../index.ts';
import { STRAY } from '../names.fixture.ts';

test('a name need not be UTF-8, and the ending is not a pattern', () => {
  enterScratch({ '*x': '' });
  writeFile(`caf${STRAY}*x`, 'kept');
  expect(renameExtension('.', '*x', '$&')).toEqual([{ from: `caf${STRAY}*x`, to: `caf${STRAY}$&` }]);
  expect(readFile(`caf${STRAY}$&`)).toBe('kept');
});

test.each([
  ['a dangling symlink', { 'b.new': { link: 'nowhere' } }, 'EEXIST'],
  ['a name that is too long', { [`${'c'.repeat(253)}.x`]: '' }, 'ENAMETOOLONG'],
])('%s stops it before the first rename', (_, more, code) => {
  enterScratch({ 'a.x': '', 'b.x': '', ...more });
  expect(() => renameExtension('.', '.x', '.new')).toThrow(expect.objectContaining({ code }));
  expect(readdirSync('.')).toContain('a.x');
});

test.runIf(isRoot)('a rename that is refused midway undoes the earlier ones', () => {
  const cwd = scratch({ 'a.x': '', 'b.x': '' });
  chownSync(`${cwd}/a.x`, 65534, 65534);
  chmodSync(cwd, 0o1777);
  const code = "import { renameExtension } from '@shellac/fs'; renameExtension('.', '.x', '.y');";
  expect(script(code, { cwd, unprivileged: true }).stderr).toContain('EPERM');
  expect(readdirSync(cwd).sort()).toEqual(['a.x', 'b.x']);
});
