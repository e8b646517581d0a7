import { execFileSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { enterScratch, inDryRun, isRoot, script, startScript, stateOf } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { ensureDir, ensureFile, ensureSymlink, readFile } from '../index.ts';
import { STRAY } from '../names.fixture.ts';

const modeOf = (path) => statSync(path).mode & 0o7777;
const rightsOf = (path) => [modeOf(path), statSync(path).uid, statSync(path).gid];
const LARGE = Array.from({ length: 3 }, () => Buffer.alloc(1024 * 1024, 'x'));

test.each([
  () => ensureDir(`a/${STRAY}/`, { mode: 0o2750 }),
  () => ensureFile(`a/${STRAY}`, 'text', { mode: 0o640 }),
  () => ensureFile('file', LARGE),
  () => ensureFile('file', 'ol'),
  () => ensureFile('file', 'older'),
  () => ensureFile('file', 'old', { mode: 0o4700 }),
  () => ensureFile('dangling', ''),
  () => ensureSymlink('dangling', STRAY),
  () => ensureSymlink('now/', 'file'),
])('a second call touches nothing: %s', (call) => {
  enterScratch({ file: 'old', dangling: { link: 'gone' }, now: { link: '.' } });
  expect(call()).toBe(true);
  const before = stateOf();
  expect([call(), stateOf()]).toEqual([false, before]);
});

test('what is something else is refused', () => {
  enterScratch({ file: '', 'folder/': '', dangling: { link: 'gone' } });
  const before = stateOf();
  for (const path of ['file', 'dangling']) expect(() => ensureDir(path)).toThrow('EEXIST');
  for (const path of ['file', 'folder']) expect(() => ensureSymlink(path, 'x')).toThrow('only another symlink');
  expect(() => ensureFile('folder', '')).toThrow('EISDIR');
  expect(() => ensureFile('/dev/null', '')).toThrow('regular file');
  for (const owner of ['', '-s', -1, 1.5, 2 ** 32 - 1]) expect(() => ensureDir('new', { owner })).toThrow(RangeError);
  expect(stateOf()).toBe(before);
});

test('parents get the default mode, and a symlink to a folder is that folder', () => {
  enterScratch({ 'plain/': '', link: { link: 'a/b' } });
  ensureDir('a/b', { mode: 0o777 });
  expect([modeOf('a'), modeOf('a/b')]).toEqual([modeOf('plain'), 0o777]);
  expect([ensureDir('link'), ensureDir('link', { mode: 0o700 }), modeOf('a/b')]).toEqual([false, true, 0o700]);
});

test('a read-only file of ours is replaced, if its mode is given too', () => {
  const code = `import { copy, ensureFile, readFile } from '@shellac/fs';
    for (const text of ['old', 'new']) console.log(ensureFile('key', text, { mode: 0o400 }), copy('key', 'spare'));
    try { ensureFile('spare', 'newer'); } catch ({ code }) { console.log(code, readFile('spare')); }`;
  expect(script(code, { cwd: enterScratch(), unprivileged: true }).stdout).toBe('true true\ntrue true\nEACCES new\n');
});

describe('a check', () => {
  test('sees the finished draft, and may run it', () => {
    enterScratch({ tool: 'old' });
    let seen = [];
    const check = (draft) => {
      seen = [execFileSync(draft, { encoding: 'utf8' }), modeOf(draft), readFile('tool')];
    };
    ensureFile('tool', '#!/bin/sh\necho new\n', { mode: 0o750, check });
    expect([seen, readdirSync('.')]).toEqual([['new\n', 0o750, 'old'], ['tool']]);
  });

  test.each([
    [() => readFile('schema'), "open 'schema'"],
    [() => false, 'must pass its check'],
    [() => Promise.reject(new Error('late')), 'must be synchronous'],
  ])('that does not pass leaves the file: %s', (check, message) => {
    enterScratch({ file: 'old', linked: 'old' });
    linkSync('linked', 'twin');
    for (const path of ['file', 'linked', 'new'])
      expect(() => ensureFile(path, 'new', { check, mode: 0o600 })).toThrow(message);
    expect(readdirSync('.').map((name) => [readFile(name), modeOf(name)])).toEqual(Array(3).fill(['old', 0o644]));
  });

  test('is not called for the same content, or in a dry run', async () => {
    enterScratch({ file: 'old' });
    const check = () => false;
    expect(ensureFile('file', 'old', { check, mode: 0o600 })).toBe(true);
    expect((await inDryRun(() => ensureFile('file', 'new', { check }))).said).toContain('if it passes its check');
  });
});

describe.skipIf(!isRoot)('owners', () => {
  test('are given by name or number, to what is new, the same, different or has hard links', () => {
    enterScratch({ same: 'new', different: 'old', linked: 'old' });
    linkSync('linked', 'twin');
    const wanted = { owner: 'nobody', group: '4321', mode: 0o6750 };
    const all = () => [
      ...['new', 'same', 'different', 'linked'].map((path) => ensureFile(path, 'new', wanted)),
      ensureDir('d', wanted),
    ];
    expect([all(), all()]).toEqual([Array(5).fill(true), Array(5).fill(false)]);
    expect(readdirSync('.').map(rightsOf)).toEqual(Array(6).fill([0o6750, 65534, 4321]));
  });

  test('a program that changes hands loses its set-ID bits', () => {
    enterScratch({ same: 'new', different: 'old' });
    for (const path of ['same', 'different']) {
      chmodSync(path, 0o6755);
      ensureFile(path, 'new', { owner: 1234 });
      expect(rightsOf(path)).toEqual([0o755, 1234, 0]);
    }
  });

  test('one that may not be given leaves the file as it was', () => {
    const cwd = enterScratch();
    ensureFile('file', 'old', { owner: 65534, group: 65534, mode: 0o644 });
    const code = `import { ensureFile } from '@shellac/fs';
      for (const [path, text] of [['file', 'old'], ['file', 'new'], ['new', 'new']])
        try { ensureFile(path, text, { owner: 0, mode: 0o600 }); } catch ({ code }) { console.log(code); }`;
    expect(script(code, { cwd, unprivileged: true }).stdout).toBe('EPERM\n'.repeat(3));
    expect([readdirSync('.'), readFile('file'), modeOf('file')]).toEqual([['file'], 'old', 0o644]);
  });
});

test('of several processes one writes the file, and a link that they switch is never missing', async () => {
  const cwd = enterScratch({ now: { link: 'v' } });
  const code = `import { readlinkSync } from 'node:fs'; import * as fs from '@shellac/fs';
    let changes = 0;
    for (let n = 0; n < 40; n++) {
      fs.ensureDir('d/' + n, { mode: 0o750 });
      changes += fs.ensureFile('f/' + n + '/file', 'text');
      fs.ensureSymlink('now', 'v' + process.pid + n);
      readlinkSync('now');
    }
    console.log(changes);`;
  const outcomes = await Promise.all([1, 2, 3].map(() => startScript(code, { cwd }).done));
  expect(outcomes.map(({ stderr }) => stderr)).toEqual(['', '', '']);
  expect(outcomes.reduce((sum, { stdout }) => sum + Number(stdout), 0)).toBe(40);
  expect([readdirSync('.').sort(), readlinkSync('now')]).toEqual([['d', 'f', 'now'], expect.stringMatching(/39$/)]);
});

test('a check may be a program, whose complaint is the error', () => {
  enterScratch({ 'job.sh': 'old' });
  const check = ['sh', '-n'];
  expect(() => ensureFile('job.sh', 'if\n', { check })).toThrow(
    /^Cannot write "job.sh", which sh refuses: .*yntax error/,
  );
  expect(() => ensureFile('job.sh', 'if\n', { check: 'sh -n' })).toThrow('an array of words');
  expect([readFile('job.sh'), ensureFile('job.sh', 'true\n', { check })]).toEqual(['old', true]);
});
