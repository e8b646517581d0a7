import { readFileSync } from 'node:fs';
import { bash, run, scratch, shellac } from '@shellac/testing';
import { expect, test } from 'vitest';
import { namesOf } from './discovery/catalogue.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const shellPart = (text) => text.match(/^(#!|':').*/gm);
const EXECUTABLE = new URL('../bin/shellac.js', import.meta.url).pathname;

test('the executable asks for a hand-over for every name of a command that wraps a COMMAND', () => {
  const wrappers = JSON.parse(read('../dist/catalogue.json')).functions.filter((each) => each.wraps && !each.bashOnly);
  const names = wrappers.flatMap(namesOf);
  const cwd = scratch({ node: '#!/bin/sh\n[ -z "$_shellac_launcher" ] || echo "echo $3"\n' });
  const code = 'chmod +x node; for name in str_trim "$@"; do PATH=$PWD:$PATH shellac "$name"; done';
  expect(names).toContain('timeout');
  expect(bash(code, { cwd, args: names }).stdout).toBe(`${names.join('\n')}\n`);
});

test('that of the meta-package does the same', () => {
  expect(shellPart(read('../../all/bin/shellac.js'))).toEqual(shellPart(read('../bin/shellac.js')));
});

test('a command that shows the environment sees it as it was given, whatever sh makes of it', () => {
  const variables = {
    PATH: `${process.execPath}/..:/usr/bin:/bin`.replace('/node/..', ''),
    'a.b': "$x 'y'\n",
    IFS: 'z',
  };
  const given = Object.entries(variables).map((pair) => pair.join('='));
  expect(JSON.parse(run(['env', '-i', ...given, EXECUTABLE, 'json_from_env']).stdout)).toEqual(variables);
});

test('a symlink runs the wrapper that it is named after, and no other', () => {
  const cwd = scratch({
    cmd_timeout: { link: EXECUTABLE },
    str_toupper: { link: EXECUTABLE },
    sc: { link: EXECUTABLE },
  });
  const code =
    "./cmd_timeout 60 sh -c 'echo a >&3' 3>&1; ./sc timeout 60 sh -c 'echo b >&3' 3>&1; ./str_toupper cmd_run";
  expect(bash(code, { cwd })).toEqual({ status: 0, stdout: 'a\nb\nCMD_RUN\n', stderr: '' });
});

test("as a program, a wrapper runs programs, and neither bash's builtins nor our functions", () => {
  expect(shellac(['cmd_run', 'str_trim', 'a'])).toEqual({
    status: 127,
    stdout: '',
    stderr: 'cmd_run: str_trim: command not found\n',
  });
  expect(shellac(['cmd_retry', '-m', '1', 'shopt']).status).toBe(1);
});

test('without bash, Node runs COMMAND', () => {
  const cwd = scratch({ node: { link: process.execPath } });
  expect(run([EXECUTABLE, 'cmd_timeout', '60', '/bin/echo', 'ran'], { env: { PATH: cwd } })).toEqual({
    status: 0,
    stdout: 'ran\n',
    stderr: '',
  });
});
