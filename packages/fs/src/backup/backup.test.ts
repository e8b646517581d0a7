import { chmodSync, chownSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { toFsPath } from '@shellac/path';
import { bash, enterScratch, isRoot, scratch, script } from '@shellac/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backup, isBackedUp, permissions, readFile, restore, writeFile } from '../index.ts';
import { STRAY } from '../names.fixture.ts';

test.each([
  ['IST-5:30', '173000'],
  ['CET-1CEST,M3.5.0,M10.5.0/3', '140000'],
  ['<-03>3', '090000'],
  ['Nowhere', '120000'],
])('under TZ=%s a backup is named by the clock that date shows', (zone, clock) => {
  enterScratch({ f: '' });
  vi.stubEnv('TZ', zone);
  vi.setSystemTime(new Date('2024-07-01T12:00Z'));
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  expect(backup('f')).toBe(`f.bak.20240701-${clock}`);
});

test('backups within one second are numbered, in local time, and the last is restored', () => {
  enterScratch();
  vi.setSystemTime(new Date(2024, 0, 31, 9, 5, 7));
  onTestFinished(() => vi.useRealTimers());
  const made = ['one', 'two', 'three'].map((content) => {
    writeFile(`caf${STRAY}`, content, { mode: 0o604 });
    return backup(`caf${STRAY}`, { dir: 'new/folder/' });
  });
  expect(made).toEqual(['', '.001', '.002'].map((serial) => `new/folder/caf${STRAY}.bak.20240131-090507${serial}`));
  rmSync(toFsPath(`caf${STRAY}`));
  expect(restore(`caf${STRAY}`, { dir: 'new/folder' })).toBe(made[2]);
  expect([
    readFile(`caf${STRAY}`),
    permissions(`caf${STRAY}`),
    readdirSync('new/folder').filter((name) => !name.startsWith('.')).length,
  ]).toEqual(['three', 0o604, 3]);
});

test('a stray is no backup', () => {
  const strays = ['old', '', '1', '20240101-000000/', '20240101-000000.gz', '20240101-000000~', '99999999-999999'];
  enterScratch(Object.fromEntries(strays.map((end) => [`file.bak.${end}`, ''])));
  expect([isBackedUp('file'), isBackedUp('file', { dir: 'absent' })]).toEqual([false, false]);
});

test('the backup made last is last by name and is restored, though the clock has gone back', () => {
  enterScratch({ 'file.bak.20240131-090000.998': 'first' });
  utimesSync('file.bak.20240131-090000.998', 2 ** 31, 2 ** 31);
  vi.setSystemTime(new Date(2020, 0, 1));
  onTestFinished(() => vi.useRealTimers());
  const made = ['second', 'third'].map((content) => {
    writeFile('file', content);
    return backup('file');
  });
  expect([...made, restore('file')]).toEqual([
    'file.bak.20240131-090000.999',
    'file.bak.20240131-090001',
    './file.bak.20240131-090001',
  ]);
});

describe('in a shared folder', () => {
  const dir = 'tree/backups';

  test('a file gets only its own, by whatever path it is named', () => {
    const root = enterScratch({
      'a/config': 'A',
      'b/config': 'B',
      'c/config': 'C',
      'tree/backups/config': 'D',
      link: { link: 'a' },
    });
    for (const file of ['link/config', `${dir}/config`, 'b/config']) backup(file, { dir });
    rmSync('a', { recursive: true });
    expect(readFile(restore(`${root}/a/config`, { dir }))).toBe('A');
    expect(readFile(restore(`${dir}/config`, { dir: '' }))).toBe('D');
    expect([restore('c/config', { dir }), isBackedUp('c/config', { dir })]).toEqual([undefined, false]);
  });

  test('a tree may be moved with its backups', () => {
    enterScratch({ 'tree/etc/config': 'old' });
    backup('tree/etc/config', { dir });
    renameSync('tree', 'moved');
    expect(isBackedUp('moved/etc/config', { dir: 'moved/backups' })).toBe(true);
  });

  test('the record of a backup that was removed goes with the next', () => {
    enterScratch({ config: '', [`${dir}/.config.of.20240131-090000`]: '{}' });
    const stamp = backup('config', { dir }).split('.bak.')[1];
    expect(readdirSync(dir).sort()).toEqual([`.config.of.${stamp}`, `config.bak.${stamp}`]);
  });
});

describe('backups as they were stored', () => {
  function restored(options) {
    const warnings = [];
    restore('etc/config', { ...options, onWarning: (message) => warnings.push(message) });
    return [readFile('etc/config'), ...warnings];
  }

  test('beside the file by the first release, in Tokyo and then in UTC', () => {
    const sample = [
      ['etc/config.bak.20240131-180000', '2024-01-31T09:00:00.4Z'],
      ['etc/config.bak.20240131-091000', '2024-01-31T09:10:00.2Z'],
      ['etc/config.bak.20240131-091000.001', '2024-01-31T09:10:00.7Z'],
    ];
    enterScratch(Object.fromEntries(sample.map(([path], at) => [path, `v${at + 1}`])));
    for (const [path, time] of sample) utimesSync(path, new Date(time), new Date(time));
    expect(restored()).toEqual(['v3']);
    writeFile('etc/config', 'v4');
    backup('etc/config');
    expect(restored()).toEqual(['v4']);
  });

  test('in a shared folder by the first release, which kept no origin', () => {
    enterScratch({ 'kept/config.bak.20240131-090000': 'v1', 'kept/config.bak.20240131-091000': 'v2' });
    expect(restored({ dir: 'kept' })).toEqual(['v2', expect.stringContaining('091000 has no record of its origin')]);
  });

  test('in a shared folder, with records', () => {
    const root = enterScratch({
      'kept/config.bak.20240131-090000': 'ours',
      'kept/config.bak.20240131-091000': 'theirs',
    });
    writeFile('kept/.config.of.20240131-090000', `{"folder":"${root}/etc","relative":"../etc"}\n`);
    expect(restored({ dir: 'kept' })).toEqual(['ours', expect.stringContaining('an earlier backup is restored')]);
    writeFile('kept/.config.of.20240131-091000', '{"folder":"/srv/app","relative":"../../../srv/app"}\n');
    expect(restored({ dir: 'kept' })).toEqual(['ours']);
  });
});

test('a copy that fails leaves nothing that could be restored', () => {
  const cwd = scratch({ file: 'x'.repeat(5000) });
  const code = `import { backup } from '@shellac/fs';
    process.on('SIGXFSZ', () => {});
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

test.runIf(isRoot)('a backup, and a file that comes back from it, have the owner and the mode', () => {
  enterScratch({ file: '' });
  chownSync('file', 1234, 5678);
  chmodSync('file', 0o2750);
  const copy = backup('file');
  rmSync('file');
  restore('file');
  for (const path of [copy, 'file']) expect(statSync(path)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o102750 });
});
