import { chmodSync, chownSync, readdirSync, rmSync } from 'node:fs';
import { bash, enterScratch, isRoot, scratch, script } from '@shellac/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backup, isBackedUp, permissions, readFile, restore, writeFile } from './index.ts';

test('backups within one second are numbered, in local time, and the last is restored', () => {
  enterScratch();
  vi.setSystemTime(new Date(2024, 0, 31, 9, 5, 7));
  onTestFinished(() => vi.useRealTimers());
  const made = ['one', 'two', 'three'].map((content) => {
    writeFile('caf\udce9', content, { mode: 0o604 });
    return backup('caf\udce9', { dir: 'new/folder/' });
  });
  expect(made).toEqual(['', '.001', '.002'].map((serial) => `new/folder/caf\udce9.bak.20240131-090507${serial}`));
  rmSync(Buffer.from('caf\xe9', 'latin1'));
  expect(restore('caf\udce9', { dir: 'new/folder' })).toBe(made[2]);
  expect([readFile('caf\udce9'), permissions('caf\udce9'), readdirSync('new/folder').length]).toEqual([
    'three',
    0o604,
    3,
  ]);
});

test('only a file with a digit after .bak. is a backup', () => {
  enterScratch({ 'file.bak.old': '', 'file.bak.': '', 'file.bak.1/': '' });
  expect([isBackedUp('file'), isBackedUp('file', { dir: 'absent' })]).toEqual([false, false]);
});

test('a copy that fails leaves nothing that could be restored', () => {
  const cwd = scratch({ file: 'x'.repeat(5000) });
  const code = `import { backup } from '@shellac/fs';
    process.getBuiltinModule('node:child_process').execSync('prlimit --fsize=1024: --pid ' + process.pid);
    backup('file');`;
  expect(script(code, { cwd }).stderr).toContain('EFBIG');
  expect(readdirSync(cwd)).toEqual(['file']);
});

test('a FIFO is refused without waiting for it', () => {
  enterScratch();
  bash('mkfifo pipe');
  expect(() => backup('pipe')).toThrow('regular file');
});

test.runIf(isRoot)("a copy of another's program is not set-ID", () => {
  enterScratch({ ours: '', theirs: '' });
  chownSync('theirs', 1234, 1234);
  for (const file of ['ours', 'theirs']) chmodSync(file, 0o6755);
  expect([permissions(backup('ours')), permissions(backup('theirs'))]).toEqual([0o6755, 0o755]);
});
