import { linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  canIsolate,
  enterScratch,
  fakeProgram,
  installed,
  isRoot,
  run,
  scratch,
  script,
  startScript,
} from '@shellac/testing';
import { describe, expect, test, vi } from 'vitest';
import { extract } from '../index.ts';
import { WRITERS } from './archives.fixture.ts';

const sh = (code, cwd = '.') => {
  const { status, stdout, stderr } = run(['sh', '-ec', code], { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
};
const names = (folder = '.') => sh('find . -mindepth 1 | cut -c3- | LC_ALL=C sort', folder).split('\n').slice(0, -1);
const state = (folder) =>
  sh(
    'find . -printf "%p %y %m %l " ! -type d -printf "%i %n %s %T@" -o -true; cat $(find . -type f) </dev/null',
    folder,
  );
const text = (path) => readFileSync(path, 'utf8');
const files = (...list) => list.map((name) => ({ name }));

describe('an archive', () => {
  test.for([
    ['.tar.gz', 'tar', 'tar czf "$a" d'],
    ['.tbz', 'bzip2', 'tar cjf "$a" d'],
    ['.txz', 'xz', 'tar cJf "$a" d'],
    ['.tlz', 'xz', 'tar c d | xz -F lzma >"$a"'],
    ['.tar.zst', 'zstd', 'tar c d | zstd >"$a"'],
    ['.tar.Z', 'compress', 'tar c d | compress -f >"$a"'],
    ['.epub', 'zip', 'zip -r - d >"$a"'],
    ['.7z', '7z', '7z a x.7z d; mv x.7z "$a"'],
    ['.7z.001', '7z', '7z a -v99b x.7z d; for x in x.7z.*; do mv "$x" "${a%.*}.${x##*.}"; done'],
    ['.wim', '7z', '7z a x.wim d; mv x.wim "$a"'],
    ['.iso', 'bsdtar', 'bsdtar --format iso9660 -cf "$a" d'],
    ['.cpio', 'cpio', 'find d | cpio -o >"$a"'],
    ['.zpaq', 'zpaq', 'zpaq a x d; mv x.zpaq "$a"'],
  ])('that ends in %s is unpacked, whatever its name', async ([ending, program, pack], { skip }) => {
    skip(!installed(program));
    enterScratch({ 'd/é f': 'new', 'to/d/é f': 'old', 'to/d/own': '' });
    const archive = `-a:[b]*?${ending}`;
    sh(`a='./${archive}'; ${pack}`);
    await extract(archive, { cwd: 'to' });
    expect([names('to'), text('to/d/é f'), names()]).toEqual([
      ['d', 'd/own', 'd/é f'],
      'new',
      expect.arrayContaining([archive]),
    ]);
  });

  test.for([
    ['.cbr', 'unrar', 'rar'],
    ['.cba', 'unace', 'ace'],
    ['.arc', 'arc', 'arc'],
    ['.exe', 'cabextract', 'cab'],
  ])('that ends in %s is unpacked', async ([ending, program, writer], { skip }) => {
    skip(!installed(program));
    enterScratch({ [`a?${ending}`]: WRITERS[writer](files('f', 'g')) });
    await extract(`a?${ending}`, { cwd: 'to' });
    expect([names('to'), text('to/g')]).toEqual([['f', 'g'], 'new']);
  });

  test.skipIf(!installed('unzip', 'zip'))('from Windows is unpacked, but not one that needs a password', async () => {
    const windows = WRITERS.zip(files('d\\f'));
    windows[windows.indexOf('PK\x01\x02') + 5] = 0;
    enterScratch({ 'a.zip': windows, f: 'open', g: 'secret' });
    await extract('a.zip', { cwd: 'to' });
    sh('zip b.zip f; zip -P word b.zip g');
    await expect(extract('b.zip', { cwd: 'to' })).rejects.toThrow('password');
    expect(names('to')).toEqual(['d', 'd/f']);
  });

  test.skipIf(!installed('7z'))('whose names are encrypted is refused', async () => {
    enterScratch({ f: '' });
    sh('7z a -pword -mhe a.7z f');
    await expect(extract('a.7z')).rejects.toThrow('its names must not be encrypted');
  });

  test('keeps its modes and links, also for a user who is not root', () => {
    const cwd = scratch({ 'd/bin/run': '#!/bin/sh', 'd/log': { link: '/nowhere' } });
    sh('ln d/bin/run d/again; chmod 555 d/bin d; tar cf a.tar d', cwd);
    const code = `import { extract } from '@shellac/fs';
      ${isRoot ? 'process.setuid(65534);' : ''}
      await extract('a.tar', { cwd: 'to', strip: 1 });`;
    expect(script(code, { cwd })).toMatchObject({ status: 0, stderr: '' });
    const look = (folder) => sh('find . -printf "%p %m %n %l\n" | sort', join(cwd, folder));
    expect(look('to')).toBe(look('d'));
  });
});

test.for([
  ['.gz', 'gzip'],
  ['.bz2', 'bzip2'],
  ['.xz', 'xz'],
  ['.lzma', 'lzma'],
  ['.Z', 'compress'],
])('a single %s file is replaced where it lies, unless that name is taken', async ([ending, program], { skip }) => {
  skip(!installed(program));
  enterScratch({ '-d/a': 'new', '-d/b': 'new', outside: 'old' });
  sh(`${program} -f ./-d/a ./-d/b; ln -s ../outside ./-d/b`);
  await extract(`-d/a${ending}`, { cwd: 'to' });
  await expect(extract(`-d/b${ending}`)).rejects.toMatchObject({ name: 'ProgramError' });
  expect(names()).toEqual(['-d', '-d/a', '-d/b', `-d/b${ending}`, 'outside']);
  expect([text('-d/a'), text('outside')]).toEqual(['new', 'old']);
});

describe('nothing is written outside the folder', () => {
  /** The archiver works two levels under the folder, so each way up is tried at the depths that reach `outside`. */
  const tricks = (outside) => ({
    up: files('../outside/x', '../../../outside/x'),
    'down and up': files('a/../../../../outside/x'),
    absolute: files(`${outside}/x`, `${outside}/file`),
    'under a symlink': [{ name: 'l', symlink: outside }, { name: './l/x' }],
    'over a symlink': [{ name: 'l', symlink: `${outside}/file` }, { name: 'l' }],
    'under two symlinks': [{ name: 'm', symlink: 'l' }, { name: 'l', symlink: '../../../outside' }, { name: 'm/x' }],
    'under a symlink with a line break': [{ name: 'l\n-rw-r--r--', symlink: outside }, { name: 'l\n-rw-r--r--/x' }],
    'a symlink for the folder': [{ name: '.', symlink: outside }, { name: 'x' }],
    'a hard link': [{ name: 'h', hardLink: `${outside}/file` }],
    'over a hard link': [{ name: 'h', hardLink: '../../../outside/file' }, { name: 'h' }],
    'under a hard link': [{ name: 'l', symlink: outside }, { name: 'h', hardLink: 'l' }, { name: 'h/x' }],
  });

  test.for([
    ['tar', 'tar', '.tar'],
    ['bsdtar', 'tar', '.tar', 'tar'],
    ['busybox tar', 'tar', '.tar', 'tar'],
    ['unzip', 'zip', '.zip'],
    ['busybox unzip', 'zip', '.zip', 'unzip'],
    ['7z', 'zip', '.7z'],
    ['7z', 'tar', '.7z'],
    ['cpio', 'cpio', '.cpio'],
    ['cpio', 'tar', '.cpio'],
    ['busybox cpio', 'cpio', '.cpio', 'cpio'],
    ['unrar', 'rar', '.rar'],
    ['unace', 'ace', '.ace'],
    ['arc', 'arc', '.arc'],
    ['cabextract', 'cab', '.exe'],
  ])('by %s, from the format %s', async ([program, writer, ending, standsFor], { skip }) => {
    skip(!installed(program.split(' ')[0]));
    if (standsFor) fakeProgram(standsFor, `exec ${program} "$@"`);
    vi.stubEnv('TAR_OPTIONS', '--absolute-names');
    vi.stubEnv('UNZIP', '-:');
    const top = enterScratch({ 'outside/file': 'old', 'in/': '' });
    const before = state('outside');
    for (const [trick, items] of Object.entries({ harmless: files('ok'), ...tricks(join(top, 'outside')) })) {
      writeFileSync(`a${ending}`, WRITERS[writer](items));
      await extract(`a${ending}`, { cwd: 'in' }).catch(() => {});
      expect([state('outside'), readdirSync('.').length], trick).toEqual([before, 3]);
    }
    expect(text('in/ok')).toBe('new');
  });

  test.skipIf(!installed('zpaq'))('by zpaq', async () => {
    const top = enterScratch({ f: 'new', 'outside/': '', 'in/': '' });
    sh(`zpaq a up f -to ../../../outside/f; zpaq a absolute f -to '${top}/outside/f'`);
    await expect(extract('up.zpaq', { cwd: 'in' })).rejects.toThrow('must not lead out of the folder');
    await extract('absolute.zpaq', { cwd: 'in' });
    expect([names('outside'), text(`in/${top}/outside/f`)]).toEqual([[], 'new']);
  });

  test('through links that are there already', async () => {
    enterScratch({
      'outside/file': 'old',
      'in/folder': { link: '../outside' },
      'in/soft': { link: '../outside/file' },
    });
    linkSync('outside/file', 'in/hard');
    symlinkSync('../outside/new', 'in/dangling');
    writeFileSync('a.tar', WRITERS.tar(files('soft', 'hard', 'dangling')));
    writeFileSync('b.tar', WRITERS.tar(files('folder/file')));
    await extract('a.tar', { cwd: 'in' });
    await expect(extract('b.tar', { cwd: 'in' })).rejects.toThrow('must not lead an entry out of it');
    expect([names('outside'), text('outside/file'), text('in/soft'), text('in/hard')]).toEqual([
      ['file'],
      'old',
      'new',
      'new',
    ]);
  });

  test('but a symlink that stays within it is entered', async () => {
    enterScratch({ 'usr/lib/': '', lib: { link: 'usr/lib' }, 'a.tar': WRITERS.tar(files('lib/f')) });
    await extract('a.tar');
    expect(names()).toEqual(['a.tar', 'lib', 'usr', 'usr/lib', 'usr/lib/f']);
  });
});

describe('a failure leaves the folder as it was:', () => {
  const whole = WRITERS.tar(files('a', 'b/c', 'link', 'new/d', 'y', 'z/e'));
  test.each([
    ['an archive that is cut short', whole.subarray(0, 1024 * 5 + 513), {}, 'Cannot extract a.tar: '],
    ['an empty file', '', {}, 'not empty'],
    ['a file for a folder', whole, { 'to/y/': '' }, 'a file must not replace a folder'],
    ['a folder for a file', whole, { 'to/z': '' }, 'a folder must not replace a file'],
  ])('%s', async (_, archive, tree, words) => {
    enterScratch({ 'a.tar': archive, 'to/a': 'old', 'to/b/': '', 'to/link': { link: 'a' }, ...tree });
    const before = state('to');
    await expect(extract('a.tar', { cwd: 'to' })).rejects.toThrow(words);
    expect(state('to')).toBe(before);
  });

  test('a kill, before a new folder has appeared', async () => {
    const cwd = scratch({ 'a.tar': whole });
    fakeProgram('tar', 'mkdir part; kill -9 $PPID');
    await startScript(`import { extract } from '@shellac/fs'; await extract('a.tar', { cwd: 'releases/1' });`, { cwd })
      .done;
    await vi.waitFor(() => expect(readdirSync(cwd)).toEqual(['a.tar']), { timeout: 60_000 });
  });

  test('an abort', async () => {
    enterScratch({ 'a.tar': whole });
    fakeProgram('tar', 'mkdir part; exec sleep 99');
    await expect(extract('a.tar', { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(names()).toEqual(['a.tar']);
  });
});

test.skipIf(!canIsolate())('a mount within the folder is filled too', () => {
  const cwd = scratch({ 'm/': '', 'a.tar': WRITERS.tar(files('m/f', 'm/d/g')) });
  const code = 'mount -t tmpfs none m; echo old >m/f; shellac fs_extract a.tar; cat m/f m/d/g; ls -A m';
  expect(run(['unshare', '-rm', 'sh', '-ec', code], { cwd }).stdout).toBe('newnewd\nf\n');
});

test.each([
  [['app/a', 'app/b/c', '._app'], 1, ['a', 'b', 'b/c']],
  [['./app/a'], 1, ['a']],
  [['x/1/d/a', 'y/2/d/b'], 2, ['d', 'd/a', 'd/b']],
])('%j less %i folders is %j', async (list, strip, expected) => {
  enterScratch({ 'a.tar': WRITERS.tar(files(...list)), 'old/': '' });
  for (const cwd of ['old', 'new/1']) {
    await extract('a.tar', { cwd, strip });
    expect(names(cwd)).toEqual(expected);
  }
});

test.each([
  ['a.tar', { strip: 1 }, 'folders to strip, got "README"'],
  ['a.tar', { strip: -1 }, 'a whole number'],
  ['a.gz', { strip: 1 }, '0 for a single file'],
  ['a.TAR', {}, 'known format'],
  ['gone.zip', {}, 'ENOENT'],
  ['d.zip', {}, 'EISDIR'],
  ['a.tar', { cwd: 'a.gz' }, 'ENOTDIR'],
  ['a.tar', { cwd: '' }, 'must have a name'],
])('%s with %j is refused', async (archive, options, words) => {
  enterScratch({ 'a.tar': WRITERS.tar(files('app/a', 'README')), 'a.gz': 'x', 'd.zip/': '' });
  await expect(extract(archive, { cwd: 'to', ...options })).rejects.toThrow(words);
  expect(names()).toEqual(['a.gz', 'a.tar', 'd.zip']);
});

test('a dry run tells what would be packed and unpacked, and goes on without what it skipped', () => {
  const [cwd, own] = [scratch({ 'a.tar': WRITERS.tar(files('f')), 'b.gz': 'x' }), scratch()];
  const code = `import { compress, extract } from '@shellac/fs';
    await extract('a.tar', { cwd: 'to' });
    await extract('b.gz');
    await compress('c.zip', ['a.tar', 'b.gz']);
    await extract('c.zip');
    await compress('d.tar', ['f'], { cwd: 'to' });
    await extract('a.tar', { cwd: '${own}' });`;
  const { stderr } = script(code, { cwd, env: { SHELLAC_DRY_RUN: '1', SHELLAC_SCRATCH: own } });
  expect(stderr.replaceAll('[DRY-RUN] ', '').split('\n')).toEqual([
    'extract a.tar into to',
    'extract b.gz as b',
    'pack a.tar, b.gz into c.zip',
    'extract c.zip into . (depends on an earlier step: there is no c.zip yet)',
    'pack to/f into d.tar (depends on an earlier step: there is no to/f yet)',
    '',
  ]);
  expect([names(cwd), names(own)]).toEqual([['a.tar', 'b.gz'], ['f']]);
});
