import { bash, enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { dirCompare, writeFile } from '../index.ts';
import { plantAwkwardTree, STRAY } from '../names.fixture.ts';

test('each kind of difference is found, in the order of a walk', () => {
  enterScratch({ 'one/link': { link: 'B' }, 'two/link': { link: './B' }, 'one/kind/file': '', 'two/kind': '' });
  for (const side of ['one', 'two']) {
    plantAwkwardTree(side);
    writeFile(`${side}/big`, ['x'.repeat(200_000), side]);
  }
  writeFile(`one/a/${STRAY}/deep`, 'changed');
  writeFile('two/\uff22/file', '');
  writeFile('one/😎', '');
  bash('mkfifo one/pipe two/pipe; chmod 600 one/B');
  expect(dirCompare('one', 'two/', { recursive: true })).toEqual([
    { path: `a/${STRAY}/deep`, kind: 'content' },
    { path: 'big', kind: 'content' },
    { path: 'kind', kind: 'type' },
    { path: 'link', kind: 'content' },
    { path: '\uff22', kind: 'onlySecond' },
    { path: '😎', kind: 'onlyFirst' },
  ]);
  expect(dirCompare('one', 'two').map(({ path }) => path)).toEqual(['\uff22', '😎']);
  expect(dirCompare('one', 'one', { recursive: true })).toEqual([]);
});

test('both must be directories', () => {
  enterScratch({ file: '' });
  expect(() => dirCompare('.', 'file')).toThrow(expect.objectContaining({ code: 'ENOTDIR', path: 'file' }));
  expect(() => dirCompare('', '.')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
});
