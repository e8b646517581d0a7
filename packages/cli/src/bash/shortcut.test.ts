import { readFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ok, withFunctions } from './init.fixture.ts';
import { words } from './quote.ts';

const { functions } = JSON.parse(readFileSync(new URL('../../dist/catalogue.json', import.meta.url), 'utf8'));
const shortcuts = functions.filter(({ shortcut }) => shortcut);

const FILES = ['file', 'empty', 'folder', 'link', 'dangling', 'pipe', 'file/', '/dev/null', '/bin/sh'];
const WORDS = ['', '0', '1', '12', '-3', '0x1F', 'y', 'n', 'Yes', 'NO', 'true', 'False', 'oN', 'off', 'a', 'A', ' '];
// Among these are digits, letters and blanks that only some locales take for such, and halves of a character.
const PIECES = [...'019-+.xXaAfFgz*?[]\\!@(|)$ \t\n\r\v\x1c\x7fé٣²ſİK\u00a0\u2003', '\udcc3', '\udca9', '--', '-n'];

const operand = fc.oneof(
  fc.constantFrom(...WORDS, ...FILES),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 }),
);
const calls = [
  ...[...WORDS, ...FILES, ...PIECES].map((each) => [each]),
  ...['a', 'A', '*', '', 'é', '\udcc3'].map((each) => ['aéa', each]),
  ...['a', 'A', '*', ''].map((each) => ['aba', each]),
  ...['0', '08', '12'].map((each) => [each, each]),
  ['env'],
  ...fc.sample(fc.array(operand, { maxLength: 3 }), 60),
];

// Where its `when` does not hold, both sides would be the command.
const tries = shortcuts.map(
  ({ name, shortcut }) => `[[ ! (${shortcut.when ?? 'always'}) ]] || { ${name} "$@"; echo "$? ${name} $label"; }`,
);

// A call that is traced never takes its shortcut.
test.each(['LC_ALL=C.UTF-8', 'LC_ALL=C; set -u; shopt -s nocasematch extglob; shopt -u globasciiranges; IFS=0a'])(
  'each shortcut gives the output and the status of its command after `%s`',
  (setup) => {
    const cwd = scratch({ file: 'x', empty: '', 'folder/a': '', link: { link: 'file' }, dangling: { link: 'none' } });
    const code = `mkfifo pipe; ${setup}
    try_all() { ${tries.join('\n')}; }
    all() { ${calls.map((call) => `label=${words([JSON.stringify(call)])}; try_all ${words(call)}`).join('\n')}; }
    all >quick 2>/dev/null </dev/null; (set -x; all) >slow 2>/dev/null </dev/null; diff -a quick slow
    cut -d ' ' -f 2 quick | sort -u | wc -l`;
    const tried = shortcuts.filter(
      ({ shortcut }) => ![setup, shortcut.when].every((each) => each?.includes('nocasematch')),
    );
    expect(withFunctions(code, { cwd }).stdout).toBe(`${tried.length}\n`);
  },
);

test('a shortcut needs no Node, whether its answer is yes or no', () => {
  const code = '_shellac_node=/no/node; str_is_int 1; echo $?; path_is_file /; echo $?; path_exists /dev/fd/2; echo $?';
  expect(withFunctions(code)).toEqual(ok('0\n1\n0\n'));
});

test('a shortcut answers for itself inside a trap', () => {
  const code = "trap 'str_is_int 1; echo $?; str_is_int x; echo $?' EXIT; exit 3";
  expect(withFunctions(code)).toMatchObject({ status: 3, stdout: '0\n1\n' });
});
