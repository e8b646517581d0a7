import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { enterScratch, fakeProgram, installed, run, scratch, startScript } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { compress } from '../index.ts';

const listed = (archive) =>
  run([...(archive.endsWith('.zip') ? ['unzip', '-Z1'] : ['tar', '--quoting-style=literal', '-tf']), `./${archive}`], {
    cwd: '.',
  })
    .stdout.split('\n')
    .flatMap((name) => name.replace(/^\.\//, '') || [])
    .sort();

test.for([
  ['.tar', 'tar', '2d76'],
  ['.tgz', 'gzip', '1f8b'],
  ['.tar.bz2', 'bzip2', '425a'],
  ['.tar.xz', 'xz', 'fd37'],
  ['.tar.zst', 'zstd', '28b5'],
  ['.zip', 'zip', '504b'],
])('%s holds the paths under the names given', async ([ending, program, magic], { skip }) => {
  skip(!installed(program));
  const paths = ['-v', '-', '@a', 'a\\tb', '[a]*', 'd'];
  enterScratch(Object.fromEntries([...paths.slice(0, -1), 'a', 'd/.e'].map((name) => [`from/${name}`, 'x'])));
  await compress(`-1:30${ending}`, paths, { cwd: 'from' });
  expect(listed(`-1:30${ending}`)).toEqual([...paths.slice(0, -1), 'd/', 'd/.e'].sort());
  expect([readFileSync(`-1:30${ending}`).toString('hex', 0, 2), readdirSync('.').length]).toEqual([magic, 2]);
});

test.for(['bsdtar', 'busybox tar'])('%s will do', async (program, { skip }) => {
  skip(!installed(program.split(' ')[0]));
  enterScratch({ 'd/f': '', '-C': '', '@a': '' });
  const path = process.env.PATH;
  fakeProgram('tar', `case $* in *-tf*) PATH='${path}' exec tar "$@"; esac; exec ${program} "$@"`);
  await compress('a.tgz', ['d', '-C', '@a']);
  expect(listed('a.tgz')).toEqual(['-C', '@a', 'd/', 'd/f']);
});

test.skipIf(!installed('zip')).each([
  ['a.tar', ['b']],
  ['a.zip', ['a', 'b']],
])('an old %s keeps its mode, and then holds %j', async (archive, expected) => {
  enterScratch({ a: '', b: '', [archive]: '' });
  chmodSync(archive, 0o600);
  await compress(archive, ['a']);
  await compress(archive, ['b']);
  expect([listed(archive), statSync(archive).mode & 0o777]).toEqual([expected, 0o600]);
});

test.skipIf(!installed('zip')).each(['a.tar', 'a.zip'])('%s does not hold itself', async (name) => {
  enterScratch({ [`d/d/${name}`]: '' });
  for (const path of ['d', 'd', 'd/', '.']) {
    await compress(`d/${name}`, [path]);
    expect(listed(`d/${name}`)).toEqual(['d/', 'd/d/', `d/d/${name}`]);
  }
});

test('rar adds to a copy of the old archive', async () => {
  enterScratch({ 'a.rar': 'old', '-f': '' });
  const calls = fakeProgram('rar', 'printf +new >>"$3"');
  await compress('a.rar', ['-f']);
  expect([readFileSync('a.rar', 'utf8'), calls()[0][0], calls()[0].at(-1)]).toEqual(['old+new', 'a', './-f']);
});

test.each([
  ['a.txt', ['f'], 'known format'],
  ['a.tar', [], 'needs a path'],
  ['a.tar', [''], 'must not be empty'],
  ['a.tar', ['f', 'gone'], 'ENOENT'],
  ['gone/a.tar', ['f'], 'ENOENT'],
  ['a.tar', ['f'], 'Cannot make the archive a.tar: disk full'],
])('%s of %j fails, and leaves the old archive', async (archive, paths, words) => {
  enterScratch({ 'a.tar': 'old', f: '' });
  fakeProgram('tar', '[ "$1" = --version ] || echo part >"$3"; echo disk full >&2; exit 2');
  await expect(compress(archive, paths)).rejects.toThrow(words);
  expect([readdirSync('.').sort(), readFileSync('a.tar', 'utf8')]).toEqual([['a.tar', 'f'], 'old']);
});

test('a kill leaves the old archive, and nothing else', async () => {
  const cwd = scratch({ 'a.tar': 'old', f: '' });
  fakeProgram('tar', '[ "$1" = --version ] || { echo part >"$3"; kill -9 $PPID; }');
  await startScript(`import { compress } from '@shellac/fs'; await compress('a.tar', ['f']);`, { cwd }).done;
  await vi.waitFor(() => expect(readdirSync(cwd).sort()).toEqual(['a.tar', 'f']), { timeout: 60_000 });
  expect(readFileSync(`${cwd}/a.tar`, 'utf8')).toBe('old');
});
