import { bash, enterScratch, scratch, script } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { which, whichAll } from '../index.ts';

const PROGRAM = '#!/bin/sh\n';

test('passes over whatever cannot be run, and leaves a symlink as it is', () => {
  enterScratch({
    'folder/tool/': '',
    'plain/tool': '',
    'broken/tool': { link: 'gone' },
    'loop/tool': { link: 'tool' },
    file: '',
    'linked/tool': { link: '../real/tool' },
    'real/tool': PROGRAM,
  });
  const path = 'absent:folder:plain:broken:loop:file:linked:real:linked';
  expect(which('tool', { path })).toBe('linked/tool');
  expect(whichAll('tool', { path })).toEqual(['linked/tool', 'real/tool']);
});

test('the current directory is searched only when PATH names it', () => {
  enterScratch({ tool: PROGRAM });
  for (const path of ['', ':', '/absent::/absent']) expect(which('tool', { path })).toBeUndefined();
  expect(which('tool', { path: '.' })).toBe('./tool');
  vi.stubEnv('PATH', undefined);
  expect(which('tool')).toBeUndefined();
});

test('a name with a slash is not searched for', () => {
  enterScratch({ 'bin/sub/tool': PROGRAM });
  expect(which('sub/tool', { path: 'bin' })).toBeUndefined();
  expect(whichAll('bin/sub/tool', { path: '' })).toEqual(['bin/sub/tool']);
});

test.each(['', '.', '..', 'sh\0', 'x'.repeat(5000)])('name %# is no command', (name) => {
  expect(which(name)).toBeUndefined();
});

test.each(['sh', 'env', 'cat', 'no-such-tool'])('finds %s where bash does', (name) => {
  const path = '/usr/local/bin:/usr/bin:/bin';
  const { stdout } = bash('PATH=$1; type -aP "$2"', { args: [path, name] });
  expect(whichAll(name, { path })).toEqual(stdout.split('\n').slice(0, -1));
});

test('a file that this user may not execute is no command', () => {
  const cwd = scratch({ 'a/tool': PROGRAM, 'b/tool': PROGRAM });
  bash('chmod 654 a/tool', { cwd });
  const code = `import { which } from '@shellac/core'; console.log(which('tool', { path: 'a:b' }));`;
  expect(script(code, { cwd, unprivileged: true }).stdout).toBe('b/tool\n');
});
