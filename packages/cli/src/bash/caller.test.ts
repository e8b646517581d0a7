import { readdirSync, readFileSync } from 'node:fs';
import { bash, installed, run, scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { INIT, ok, withFunctions } from './init.fixture.ts';

/** Goes through every part of bash/. */
const TOUR = `str_toupper a; str_trim $'b\\nc'; (sleep 0.01; builtin echo d) | str_toupper; str_toupper <<<e; str_is_int x || sys_sleep 0
  list=(g f); array_sort_natural list; str_append "\${list[@]}"; str_match h '(h)'; cmd_check ls; sys_path_append /
  cmd_run str_toupper 'i j'; cmd_retry str_trim k; try str_trim l; (cmd_run basename /m); var_capture got str_trim n; str_trim "$got" | line_map 'str_toupper'
  cmd_timeout -s TERM -k 1 60 basename '/o p'; cmd_with_lock -w 1 lock basename /q; cmd_pipeline basename /r '|' cat
  fs_write_file lib.sh 'str_trim s'; include ./lib.sh core/which; script_lock other; script_temp_dir dir; log_tee log
  trap_add 'str_trim u' EXIT USR1; script_on_exit str_append t 't t'; warn v 'w  x' 2>&1 | cut -d : -f 3; f() { stacktrace; }; f 2>&1 | wc -l
  x=$(die y 2>/dev/null); str_trim z`;

const TOURED = {
  status: 1,
  stdout: 'A\nb\nc\nD\nE\nf g\nI J\nk\nl\nm\nN\no p\nq\nr\ns\n v w  x\n4\nt t t\nu\n',
  stderr: '',
};

const withSetup = (setup, code) => bash(`${setup}\n${INIT}\n${code}`, { cwd: scratch(), env: { TMPDIR: scratch() } });

describe.skipIf(!installed('flock', 'setsid'))('the functions work', () => {
  const REPLACED =
    'cd command compgen declare echo eval exec export false getopts kill mapfile printf read readonly set shopt source test trap true type ulimit unset wait';

  test.each([
    ['as they are', ':'],
    ['with a process for each call', 'SHELLAC_RESIDENT=0'],
    ['with read-only settings', "readonly IFS=$'\\n\\t' LC_ALL TMOUT=600 TMPDIR"],
    ['in a strict script', 'set -Ceuo pipefail; IFS=; shopt -s nocasematch failglob'],
    ['under allexport', 'set -a'],
    ['with no BASHPID and no space in IFS, as may be on macOS', "unset BASHPID; BASH_COMPAT=32; IFS=$'\\n\\t'"],
    [
      'with aliases for builtins',
      'shopt -s expand_aliases; alias printf=false read=false exec=false echo=false kill=false',
    ],
  ])('%s', (_, setup) => {
    expect(withSetup(setup, TOUR)).toEqual(TOURED);
  });

  // One of `command` and `exec` is needed to open a descriptor for good.
  test.each(['command', 'exec'])('when the script has functions named as builtins, all but %s', (spared) => {
    const standIns = REPLACED.split(' ')
      .filter((name) => name !== spared)
      .map((name) => `${name}() { builtin echo "${name} was called" >&2; }`);
    expect(withFunctions(`${standIns.join('; ')}\n${TOUR}`)).toEqual(TOURED);
  });

  test('in a new bash to which allexport has handed them, with a helper of its own', () => {
    const code = 'str_trim first; TOUR=$1; bash --norc -c \'trap "exit 1" URG; eval "$TOUR"\'; echo "$?"';
    const { stdout } = bash(`set -a; ${INIT}; ${code}`, { args: [TOUR], cwd: scratch(), env: { TMPDIR: scratch() } });
    // Bash keeps no record of where an exported function came from, so its frames are shown.
    expect(stdout.replace(/x\n\d+\n/, 'x\n4\n')).toBe(`first\n${TOURED.stdout}1\n`);
  });
});

test('no slice of a list is taken where bash 3.2 may run, since that joins the words unless IFS has a space', () => {
  const dist = new URL('../../dist/', import.meta.url);
  const files = readdirSync(dist).filter((file) => /^(init|on-demand\..+)\.bash$/.test(file));
  const lines = files.sort().flatMap((file) => readFileSync(new URL(file, dist), 'utf8').split('\n'));
  const sliced = lines.filter((line) => /\$\{(@|\w+\[@\]):[^-+=?]/.test(line));
  // These are behind a test of the version.
  expect(sliced).toEqual([expect.stringContaining('$BASHPID'), expect.stringContaining('_shellac_part+=')]);
});

describe("the script's own functions", () => {
  test.each(['die', 'cmd_die', 'log_info', 'include', 'cmd_retry', 'str_trim'])('%s is not replaced', (name) => {
    expect(withSetup(`${name}() { echo "own $*"; }`, `${name} a; ${INIT}; ${name} b`)).toEqual(ok('own a\nown b\n'));
  });

  test('may wrap ours under another of its names', () => {
    const outcome = withSetup(
      'cmd_die() { die "wrapped $1"; }; script_on_exit() { echo own; }',
      'script_temp_file f; cmd_die a',
    );
    expect(outcome).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/: wrapped a\n$/) });
  });
});

describe('set -x', () => {
  test.each([
    "str_trim ' a '",
    'str_is_int x',
    'sys_sleep 0',
    'cmd_timeout 60 true',
    'script_temp_file f',
    'strict_safe',
    'array_append list a',
    'array_pop none',
    'shellac version',
    'ssl_view_key /dev/null',
  ])('shows `%s` and nothing behind it', (call) => {
    const { stderr } = withFunctions(`SHELLAC_PASSWORD=hunter2; set -x; ${call}; : next; set +x`);
    expect(stderr.match(/^\+(?! :$).*/gm)).toEqual([`+ ${call}`, '+ : next', '+ set +x']);
  });

  test("shows the script's own code when a function runs it", () => {
    const code = `f() { : inside; }; echo ': sourced' >lib.sh; set -x; cmd_retry f; include ./lib.sh; script_on_exit f`;
    expect(withFunctions(code).stderr.match(/(?<=^\++ )(?!:$).+/gm)).toEqual([
      ...['cmd_retry f', 'f', ': inside'],
      ...['include ./lib.sh', '. ./lib.sh', ': sourced'],
      ...['script_on_exit f', 'f', ': inside'],
    ]);
  });

  test('keeps a password out of a trace that goes to a descriptor of its own', () => {
    const code =
      'exec 7>trace; BASH_XTRACEFD=7; SHELLAC_PASSWORD=hunter2; set -x; ssl_view_key /dev/null 2>&-; set +x; cat trace';
    const { stdout } = withFunctions(code);
    expect(stdout).toContain('+ ssl_view_key /dev/null');
    expect(stdout).not.toContain('hunter2');
  });

  test('shows little of init, and stays on', () => {
    const lines = withSetup('set -x', ': next').stderr.trimEnd().split('\n');
    expect([lines.length < 12, lines.at(-1)]).toEqual([true, '+ : next']);
  });
});

describe.each(['', 'set -E', 'set -eE'])('an ERR trap after `%s`', (options) => {
  test.each([
    ['str_is_int "$secret"', 1],
    ['A=1 str_before $(echo once >> log; echo a) 2> /dev/null', 2],
    ["cmd_timeout 60 sh -c 'exit 3'", 3],
    ['cmd_retry -m 1 str_is_int x 2> /dev/null', 1],
    ['trap_add 2> /dev/null', 2],
    ['hash_get none "$secret"', 1],
    ['shellac str_is_int "$secret"', 1],
  ])('runs once for `%s`, and sees it as it was written', (call, status) => {
    const code = `${options}\nsecret=x; : >log; trap 'echo "$? $BASH_COMMAND"; (($(wc -l <log) < 2)) || echo twice' ERR\n${call}`;
    expect(withFunctions(code)).toEqual({ status, stdout: `${status} ${call}\n`, stderr: '' });
  });
});

test.each(['', 'set -T'])(
  'a failure keeps the DEBUG trap of `%s`, and runs nothing again from inside a trap',
  (options) => {
    const code = `${options}\ntrap : DEBUG; trap 'str_is_int x; echo $?' USR1; (kill -USR1 $$; echo once); str_is_int x; trap -p DEBUG`;
    expect(withFunctions(code)).toEqual(ok("once\n1\ntrap -- ':' DEBUG\n"));
  },
);

describe.each([['dash'], ['zsh'], ['busybox', 'ash']])('in %s', (...shell) => {
  test.skipIf(!installed(shell[0])).each([INIT, '. shellac'])(
    '`%s` says what to use, and the shell lives on',
    (line) => {
      expect(run([...shell, '-c', `${line}; echo "$?"`], { env: { BASH_VERSION: '5.2' } })).toEqual({
        status: 0,
        stdout: '1\n',
        stderr: 'shellac: the functions need bash; in this shell, run each as a command: shellac NAME ARGUMENT...\n',
      });
    },
  );
});
