import { bash, enterScratch, hasFault, isNode, script } from '@shellac/testing';
import { expect, test } from 'vitest';
import { cmdList, isCommand } from '../index.ts';

const programs = (...names) => Object.fromEntries(names.map((name) => [name, '#!/bin/sh\n']));

test('lists each command once, in code point order', () => {
  enterScratch({ ...programs('a/😀', 'a/b', 'a/Z', 'b/b', 'b/ﬁ', 'b/.dot'), 'a/plain': '', 'a/folder/': '' });
  expect(cmdList([], { path: 'a:absent:b' })).toEqual(['.dot', 'Z', 'b', 'ﬁ', '😀']);
});

test('a string is a substring, and a global pattern keeps no state', () => {
  enterScratch(programs('bin/g++', 'bin/gcc', 'bin/git', 'bin/make'));
  expect(cmdList(['++', '.'], { path: 'bin' })).toEqual(['g++']);
  expect(cmdList([/^g/g], { path: 'bin' })).toEqual(['g++', 'gcc', 'git']);
});

test.skipIf(hasFault('strayBytes'))('a name that is not UTF-8 is listed and found', () => {
  const cwd = enterScratch();
  bash(`install /dev/null $'caf\\351'`, { cwd });
  expect(cmdList([], { path: '.' })).toEqual(['caf\udce9']);
  expect(isCommand('./caf\udce9')).toBe(true);
});

test.skipIf(!isNode)('only a version check loads node:child_process', () => {
  const code = `import { isCommand, requires } from '@shellac/core';
    const loaded = () => process.moduleLoadList.includes('NativeModule child_process');
    isCommand('sh');
    requires('sh');
    const before = loaded();
    requires('node>1');
    console.log(before, loaded());`;
  expect(script(code).stdout).toBe('false true\n');
});
