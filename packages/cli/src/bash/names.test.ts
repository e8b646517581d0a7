import { bash, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { INIT, ok, withFunctions } from './init.fixture.ts';

function withPrograms(code) {
  const programs = Object.fromEntries(
    ['choose', 'bool', 'trim'].map((name) => [`bin/${name}`, '#!/bin/sh\necho program']),
  );
  return bash(`chmod +x bin/*; PATH=$PWD/bin:$PATH\n${code}`, { cwd: scratch(programs), env: { TMPDIR: scratch() } });
}

test.each(['', 'other() { :; }'])('a new name gives way to a program until its file is included (%s)', (setup) => {
  const code = `${setup}\n${INIT}; choose a; trim ' b '; include array; choose c; include utils/choose core/is; choose d; bool yes`;
  expect(withPrograms(code)).toEqual(ok('program\nb\nprogram\nd\n'));
});

test("an include does not put such a name in place of the script's own function", () => {
  expect(withPrograms(`choose() { echo own; }; ${INIT}; include utils/choose; choose a`)).toEqual(ok('own\n'));
});

test('names that POSIX does not allow are kept from a shell in that mode', () => {
  const code = `set -a; ${INIT}; compgen -A function | grep -q '[.-]' && bash --norc --posix -c 'str_trim " a "'`;
  expect(bash(code, { env: { TMPDIR: scratch() } })).toEqual(ok('a\n'));
});

test('a shadowing name is defined by each include that `provides` lists for it, and by no other', () => {
  const code = `for path in $(shellac provides split | grep -o '[a-z]*/[a-z]*\\.sh'); do (include "$path"; declare -F split); done
    include text/transform; declare -F split; include text/first; declare -F last`;
  expect(withFunctions(code)).toEqual(ok('split\nlast\n'));
});

describe('the function shellac', () => {
  test('passes on words, stdin, the status and the environment', () => {
    const code = `calls() { "$@" str_append '' 'a  *' $'\\377' | od -c; echo b | "$@" str_toupper; "$@" --json str_len ''; "$@" zq; echo "$?"
        A=1 "$@" cmd_run env | grep -v '^_=\\|^SHLVL=' | sort; "$@"; "$@" shellac; } 2>&1
      diff <(calls shellac) <(calls command shellac) && type -t shellac`;
    expect(withFunctions(code)).toEqual(ok('function\n'));
  });

  test('runs the program on PATH, or else the one that defined it, even as a copy in another shell', () => {
    const code = `mkdir bin; printf '#!/bin/sh\\necho other' >bin/shellac; chmod +x bin/shellac; PATH=$PWD/bin:$PATH shellac
      mkdir node; ln -s "$(type -P node)" node; PATH=$PWD/node:/usr/bin:/bin; shellac str_trim a
      export -f shellac; bash --norc -c 'shellac str_trim b; ${INIT}; shellac stack'`;
    expect(withFunctions(code)).toEqual(ok('other\na\nb\n+0000: => START\n'));
  });

  test('ends its program when its job is killed', () => {
    const code = `mkfifo pipe; shellac cmd_run sh -c 'echo started; exec sleep 100' >pipe &
      { read -r; kill "$!"; cat; } <pipe; echo closed`;
    expect(withFunctions(code)).toEqual(ok('closed\n'));
  });

  test('is a program to a dry run, so it is held back unless it will find the switch', () => {
    const code = `SHELLAC_DRY_RUN=1; cmd_retry shellac fs_write_file a x 2>&1; cmd_run shellac fs_write_file a x 2>&1; ls`;
    expect(withFunctions(code)).toEqual(ok('[DRY-RUN] shellac fs_write_file a x\n'.repeat(2)));
  });

  test('may be the COMMAND of another', () => {
    const code = 'cmd_timeout 60 shellac str_trim a; cmd_with_lock lock shellac str_trim b; try shellac str_trim c';
    expect(withFunctions(code)).toEqual(ok('a\nb\nc\n'));
  });
});
