import { bash, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { INIT, ok, withFunctions } from '../../bash/init.fixture.ts';

test('is_sourced asks about the file that holds the call, however it is reached', () => {
  const cwd = scratch({
    'lib.sh': 'is_sourced; echo "lib $?"; later() { is_sourced; echo "later $?"; }; own',
    'job.sh': `${INIT}; own() { is_sourced; echo "own $?"; }; include ./lib.sh; later; [[ $1 ]] || . "$0" again >/dev/null; (own)`,
  });
  const code = `bash job.sh; ${INIT}; own() { is_sourced; echo "own $?"; }; is_sourced || . ./lib.sh`;
  expect(bash(code, { cwd, env: { TMPDIR: scratch() } })).toEqual(ok('lib 0\nown 1\nlater 0\nown 1\nlib 0\nown 1\n'));
});

test('save_function copies a body as it was read, and any function of ours', () => {
  const code = `shopt -s extglob\nf() { case $1 in @(a|b)) ls -d /; cat <<E\n$1\nE\nesac; } 2>&1\nshopt -u extglob; shopt -s expand_aliases; alias ls=false
    save_function f my.copy; (shopt -s extglob; my.copy a); ! shopt -q extglob && shopt -q expand_aliases && echo kept
    for name in try str_is_int array_length str_trim; do save_function "$name" "old_$name"; unset -f "$name"; done
    old_try old_str_is_int 1; old_array_length none; old_str_trim ' b '; set -o posix; save_function f a-b 2>&-; echo "$?"`;
  expect(withFunctions(code)).toEqual(ok('/\na\nkept\n0\nb\n2\n'));
});

test('the previous status survives tracing, a first call and an ERR trap', () => {
  const code = `trap 'var_is_set x' ERR; (exit 7); cmd_status; echo "$?"; set -x; (exit 8); cmd_status; echo "$?"`;
  expect(withFunctions(code).stdout).toBe('7\n8\n');
});

test("installed libraries are found after SH_LIBPATH, but never in place of shellac's own", () => {
  const cwd = scratch({
    '.config/shellac/paths.conf': '# mine\r\n\r\nlisted\r\n',
    '.config/shellac/confpaths.conf': 'listed',
    'listed/a.sh': 'echo listed',
    'listed/app.conf': 'echo configured',
    'first/b.sh': 'echo first',
    ...Object.fromEntries(['a', 'b', 'c', 'core/is'].map((name) => [`data/shellac/lib/sh/${name}.sh`, 'echo data'])),
  });
  const code = `HOME=$PWD; unset XDG_CONFIG_HOME; XDG_DATA_DIRS=/none:data SH_LIBPATH=first
    requires c && include a b c core/is core/is.sh core; wants app.conf; SH_CONFPATH=first wants app.conf`;
  expect(withFunctions(code, { cwd })).toEqual(ok('listed\nfirst\ndata\nconfigured\n'));
});
