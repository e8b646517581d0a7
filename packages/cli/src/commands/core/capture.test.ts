import { describe, expect, test } from 'vitest';
import { ok, withFunctions } from '../../bash/init.fixture.ts';

/** Compares a call with the same in `$(...)`, and prints it if they differ. */
const SAME = `same() {
  local ours theirs status
  theirs=$("$@"); status=$?; var_capture ours "$@"
  [[ $? == "$status" && $ours == "$theirs" ]] || echo "differs: $*"
} 2>/dev/null`;

describe.each([
  ['as it is', ':'],
  ['in a strict script', 'set -Cuo pipefail; shopt -s nocasematch; readonly IFS=x LC_ALL'],
  ['as bash 5.1 reads it', '_shellac_version=501'],
  ['without /proc', '_shellac_has_proc() { return 1; }'],
])('%s', (_, setup) => {
  test('the output and the status are those of a substitution', () => {
    const code = String.raw`${setup}; ${SAME}; list=(a 'b c'); say() { printf "$@"; }
      same str_toupper é; same str_is_int x; same str_repeat; same array_join , list; same array_at list 1; same sys_sleep 0
      same str_repeat 'é ' 200000; same cmd_timeout 60 sh -c 'echo a; exit 7'; same str_before $'\xff\xc3 x' x
      for text in '' '\n' '\n\na\n\n\n' ' a\\ ' '\xc3' '\xc3\n\n' '\xe2\x82\nb' '\x01\x7f' 'a\0b\n\0' '%5000s\n'; do same say "$text"; done
      var_capture text str_toupper <<<in; echo "$text"; ls -A "$TMPDIR" | grep -v '[.]0$'; :`;
    expect(withFunctions(code)).toEqual(ok('IN\n'));
  });
});

test("it sets a local of the caller's, of any name, and what the function does to the shell lasts", () => {
  const code = `f() { local x REPLY; var_capture x array_pop list; var_capture REPLY str_trim ' r '; echo "$x $REPLY"; }
    x=outer list=(a b); f; echo "$x \${list[*]}"; pid() { echo "$BASHPID"; }; var_capture x pid; ((x == $$))`;
  expect(withFunctions(code)).toEqual(ok('b r\nouter a\n'));
});

test('captures nest, jobs do not share one, and nothing stays open or changed', () => {
  const code = `wrap() { local inner; echo "<"; var_capture inner "$@"; echo "$inner>"; }; var_capture x wrap wrap str_trim a; echo $x
    for job in 1 2 3; do for i in {1..50}; do var_capture x str_trim "$job$i"; [[ $x == "$job$i" ]] || echo wrong; done & done; wait
    [[ ! -e /dev/fd/216 && ! -e /dev/fd/217 && ! \${BASH_COMPAT-} ]]`;
  expect(withFunctions(code)).toEqual(ok('< < a>>\n'));
});

test('a failure sets the variable, and is one failure to errexit and an ERR trap', () => {
  const code = `f() { echo out; echo err >&2; return 3; }; set -eE; trap 'echo "$? $x"' ERR
    var_capture x f || echo "kept $x"; x=; var_capture x f; echo never`;
  expect(withFunctions(code)).toEqual({ status: 3, stdout: 'kept out\n3 out\n', stderr: 'err\nerr\n' });
});

test('the function finds the status of the command before, and only the calls are traced', () => {
  const code = 'f() { echo "$?"; }; (exit 4); var_capture x f; echo "$x"; set -x; var_capture x str_trim a';
  const { stdout, stderr } = withFunctions(code);
  expect([stdout, stderr.replaceAll('+ :\n', '')]).toEqual(['4\n', '+ var_capture x str_trim a\n+ str_trim a\n']);
});

test('a function can end the script', () => {
  const code = "script_on_exit eval 'echo cleaned >&2'; var_capture x die 'no more'; echo never";
  expect(withFunctions(code)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/no more\ncleaned\n$/) });
});

test.each([
  ['var_capture x', 2, 'usage'],
  ["var_capture 'x[$(echo ran >&2)]' f", 2, 'not a valid variable name'],
  ['var_capture x ls', 2, 'not a function'],
  ['readonly x; var_capture x f', 2, 'read-only'],
  ["declare -i x; var_capture x str_trim 'y[$(echo ran >&2)]'", 2, 'integer'],
  ['g() { echo a; echo b >/dev/stdout; }; var_capture x g', 125, 'may have lost output'],
])('`%s` is refused', (call, status, message) => {
  const { stdout, stderr } = withFunctions(`f() { echo ran >&2; }; x=1; ${call}; echo "$? $x"`);
  expect([stdout, stderr.split('\n')]).toEqual([`${status} 1\n`, [expect.stringContaining(message), '']]);
});
