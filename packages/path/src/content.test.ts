import { enterScratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { isEmptyDir, isGitdir } from './index.ts';

test('a directory is empty only with no entry at all', () => {
  enterScratch({ 'empty/': '', 'hidden/.keep': '', 'nested/sub/': '', file: '', link: { link: 'empty' } });
  expect(['empty', 'hidden', 'nested', 'file', 'link', 'absent', ''].filter(isEmptyDir)).toEqual(['empty', 'link']);
});

test('work trees, linked work trees and bare repositories are found from any depth', () => {
  enterScratch({
    'tree/.git/': '',
    'tree/src/main.c': '',
    'linked/.git': 'gitdir: ../tree/.git',
    'bare/HEAD': '',
    'bare/objects/': '',
    'bare/refs/': '',
    'plain/HEAD': '',
    shortcut: { link: 'tree/src' },
  });
  const inside = ['tree', 'tree/src/main.c', 'linked', 'bare/refs', 'shortcut'];
  expect([...inside, 'plain', 'tree/absent', ''].filter((name) => isGitdir(name))).toEqual(inside);
});
