import { bash, enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { glob } from '../index.ts';
import { plantAwkwardTree, STRAY } from '../names.fixture.ts';

const TREE = {
  ...Object.fromEntries(
    ['x.log', 'a/b/y.gz', 'a/b/c/z.log', 'a/.h/i.log', '.top/j.log', '[x]', 'a,b', '{q}', 'e/'].map((path) => [
      path,
      '',
    ]),
  ),
  dangling: { link: 'gone' },
  'a/file': { link: '../x.log' },
};
const PATTERNS =
  String.raw`* .* */ */* ** **/ **/*.log **/*.{log,gz} a/**/*.log **/b/**/z* **/**/y.gz ./*.log a/../*.log
  {a,e}/ {a/{b,.h},.top}/* ?.log [!x]* \[x\] [[]x] a\,b {q} {a,b dang* a/*/ x.log/ **/.h/* a**/b a/b/ gone {x,x}.log`.split(
    /\s+/,
  );

test.each([false, true])('finds what bash does, with all = %s', (all) => {
  const cwd = enterScratch(TREE);
  const list = (pattern) =>
    `for p in ${pattern}; do [[ -e $p || -L $p ]] && echo "$p"; done | LC_ALL=C sort -u; echo =`;
  const { stdout } = bash(`shopt -s globstar ${all ? 'dotglob' : ''}; GLOBIGNORE=\n${PATTERNS.map(list).join('\n')}`, {
    cwd,
  });
  const expected = stdout
    .split('=\n')
    .map((text) => text.split('\n').filter((path) => !['', '.', '..'].includes(path)));
  expect(PATTERNS.map((pattern) => [pattern, glob(pattern, { all })])).toEqual(
    PATTERNS.map((pattern, at) => [pattern, expected[at]]),
  );
});

test('** enters no symlink, where a name or * does', () => {
  enterScratch({ 'a/f': '', 'a/loop': { link: '..' }, link: { link: 'a' } });
  expect([glob('**/f'), glob('*/f'), glob('link/**')]).toEqual([['a/f'], ['a/f', 'link/f'], ['link/f', 'link/loop']]);
});

test('takes cwd, absolute patterns, several, and some to ignore', () => {
  const root = enterScratch(TREE);
  expect(glob(['**/*.log', '*/y*', ''], { cwd: 'a' })).toEqual(['b/c/z.log', 'b/y.gz']);
  expect(glob(`${root}/*.log`, { cwd: 'a' })).toEqual([`${root}/x.log`]);
  for (const ignore of ['a', 'a/', './a/**', '**/{c,.h}', ['a/b', '*/*/i.log']]) {
    expect(glob('./**/*.log', { ignore, all: true })).toEqual(['./.top/j.log', './x.log']);
  }
  expect(() => glob('*', { cwd: 'gone' })).toThrow('ENOENT');
  expect(() => glob('{a,b}'.repeat(40))).toThrow(RangeError);
});

test('sorts by bytes, which need not be UTF-8', () => {
  enterScratch();
  plantAwkwardTree('.');
  expect(glob(['caf?', '?', `a/${STRAY}/*`])).toEqual([
    'B',
    'a',
    `a/${STRAY}/deep`,
    'café',
    `caf${STRAY}`,
    '\uff21',
    '😀',
  ]);
});
