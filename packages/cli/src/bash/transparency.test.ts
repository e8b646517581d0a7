import { bash, run, scratch, terminal } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { INIT, ok, startWithFunctions, withFunctions } from './init.fixture.ts';

describe.each([
  ['through the helper', {}],
  ['with a process for each call', { SHELLAC_RESIDENT: '0' }],
])('a function is like a plain one %s', (_, env) => {
  const call = (code, options = {}) => withFunctions(code, { ...options, env: { ...env, ...options.env } });

  test.each([
    'str_before a:b :',
    'str_is_int x',
    'str_before a',
    'cmd_check -v zq-none sh',
    'str_from_base64 AP8KJVwn',
    "str_trim '' && str_trim $' a\\n\\nb\\n' && str_toupper $'caf\\351 \\001\\177' && str_reverse é😀",
    "str_trim a=b '=1 x' '$(touch ran)' '`touch ran`' \"'; touch ran; '\" '*' '%s\\n'; ls",
    "printf 'a\\0b\\377\\r\\nlast' | str_toupper",
    'for i in {1..20}; do str_toupper <&-; done; str_trim a <&-',
    'num_seq 100000 | cksum',
    'num_seq 1000000000000 | head -n 1',
    'num_sum <(seq 100); str_toupper <(echo a); echo b | str_toupper /dev/stdin',
    'mkfifo pipe; str_trim a >pipe & str_toupper pipe',
  ])('%s gives what the executable gives', (code) => {
    const viaExecutable = code.replace(/\b(str|num|cmd)_\w+/g, 'shellac $&');
    const encoding = 'latin1';
    expect(call(code, { encoding })).toEqual(bash(viaExecutable, { cwd: scratch(), encoding }));
  });

  test('with the redirections of the call', () => {
    const code =
      'cmd_check -v zq-none sh >out 2>err; cmd_check -v zq-none sh >both 2>&1; cat err out | cmp - both; str_trim a >/dev/full 2>&-; echo $?';
    expect(call(code)).toEqual(ok('1\n'));
  });

  test('in the directory of the call, whatever has become of its name', () => {
    const code = `str_trim x; mkdir a $'\\377'; touch a/one $'\\377/two'
      cd a; mv ../a ../b; path_exists one && (cd ../$'\\377'; path_exists two) && ! path_exists two && echo right`;
    expect(call(code)).toEqual(ok('x\nright\n'));
  });

  test('with the umask and the file size limit of the call', () => {
    const code = `(ulimit -f 1; str_trim first); umask 077; fs_write_file a x; (umask 002; fs_write_file b x); stat -c %a a b
      long=$(printf %5000s); (ulimit -f 1; fs_write_file a "$long" 2>&1); fs_write_file b "$long"; wc -c <a; wc -c <b`;
    expect(call(code)).toEqual(ok('first\n600\n664\nfs_write_file: a: file too large\n2\n5001\n'));
  });

  test('with the variables of the call, exported or not', () => {
    const code = `mkdir bin; touch bin/zq; chmod +x bin/zq; cmd_which zq; PATH=bin:$PATH cmd_which zq; cmd_which zq
      f() { local plain=1; json_from_env plain; }; f; json_from_env plain`;
    expect(call(code)).toEqual(ok('bin/zq\n{"plain": "1"}{"plain": null}'));
  });

  test('in substitutions and long pipelines', () => {
    const code =
      'echo "$(str_toupper "$(str_trim " a ")")"; (sleep 0.2; echo " b c ") | str_trim | str_snake_case | str_toupper | str_reverse';
    expect(call(code)).toEqual(ok('A\nC_B\n'));
  });

  test.each(['cat lines |', '<lines'])('taking no stdin that the command does not read (%s)', (source) => {
    const loop = 'while read -r line; do str_toupper "$line"; celsius_to_kelvin; done; str_trim; cat';
    const code = `printf '%s\\n' a 0 b 1 >lines; f() { ${loop}; }; ${source} f; g() { read -r; str_n2c; cat; }; ${source} g`;
    expect(call(code)).toEqual(ok('A\n273.15\nB\n274.15\n0,b,1\n'));
  });

  test('printing as input arrives', async () => {
    const { child, waitFor, done } = startWithFunctions('cat | str_toupper', { env });
    child.stdin.write('one\ntw');
    await waitFor('ONE\n');
    child.stdin.end('o\n');
    expect(await done).toEqual(ok('ONE\nTWO\n'));
  });

  test.each(["''", "$'\\n\\t'", "'a0 '", '/'])('under strict options and IFS=%s', (ifs) => {
    const code = `set -Ceuo pipefail; shopt -s failglob nocasematch; IFS=${ifs}; trap 'echo failed' ERR; set -E
      str_append a 'b c'; echo a | str_toupper; str_trim "$(printf %2000s)é"; if str_is_int x; then :; fi; str_is_int x; echo on`;
    expect(call(code)).toEqual({ status: 1, stdout: 'a b c\nA\né\nfailed\n', stderr: '' });
  });

  test('with operands and results of megabytes', () => {
    const code =
      'big=$(head -c 3000000 /dev/zero | tr "\\0" a); str_len -b "$big"; str_toupper "$big" | wc -c; str_len -b "$(str_reverse "${big:0:100000}")"';
    expect(call(code)).toEqual(ok('3000000\n3000001\n100000\n'));
  });

  test('under allexport, with an operand too long for the environment', () => {
    expect(call('printf -v big %200000s; set -a; str_len -b "$big"')).toEqual(ok('200000\n'));
  });

  test('under nocasematch', () => {
    const code = 'shopt -s nocasematch; list=(b a); array_sort_natural list; echo "${list[*]}"';
    expect(call(code)).toEqual(ok('a b\n'));
  });

  test("leaving the shell's state alone", () => {
    const code = `state() { echo "$! $REPLY \${BASH_REMATCH[*]} $- $SHELLOPTS $BASHOPTS $IFS $OPTIND $PWD"; trap -p; umask; compgen -v | grep -v ^_shellac_; ls /proc/$$/fd; }
      : & REPLY=mine; [[ a =~ a ]]; trap 'echo bye' EXIT; trap : INT; state >before; state >before
      str_trim a; echo b | str_trim; str_trim <<<c; str_trim "$(printf %2000s)d"; num_seq 99999 >/dev/null
      state >after; diff before after; jobs -r; wait; echo waited`;
    expect(call(code)).toEqual(ok('a\nb\nc\nd\nwaited\nbye\n'));
  });

  test('assigning what it is given, without evaluating it', () => {
    const code = `realpath_basename '/a/$(touch ran) '"'"$'\\n\\377'; [[ $REPLY == '$(touch ran) '"'"$'\\n\\377' ]] && ls`;
    expect(call(code)).toEqual(ok(''));
  });

  test('refusing a variable that would evaluate or rearrange what it is given', () => {
    const code = `set -u; declare -ai n; declare -i REPLY; declare -A map; declare -n ref=n; text='x[$(touch ran)]'
      toarray n <<<"$text"; echo $?; str_match_captures "$text" '.*' ref; echo $?; realpath_basename "$text"; echo $?
      str_match_captures ab '(b)' map; echo $?; array_range n 1 3; echo "\${n[*]}"; ls`;
    expect(call(code)).toMatchObject({
      stdout: '2\n2\n2\n2\n1 2 3\n',
      stderr: expect.stringContaining('cannot put text in an integer: "n"'),
    });
  });

  test('knowing a terminal from a pipe', async () => {
    const { done } = terminal(`${INIT}; str_trim; echo $?; echo a | str_trim`, { env: { ...env, TMPDIR: scratch() } });
    expect((await done).stdout).toMatch(/^str_trim: missing argument TEXT.*\r\n2\r\na\r\n$/);
  });
});

test('short calls and short piped input start no process', () => {
  // Once the helper runs, a call that needed Node would fail.
  const code = `str_trim first; _shellac_node=/no/node; echo a | str_toupper; str_toupper <<<b; echo c >f; str_toupper <f; str_toupper f
    str_toupper </dev/null; echo "$(str_trim $'d\\ne')"; fs_write_file f g; cat f`;
  expect(withFunctions(code)).toEqual(ok('first\nA\nB\nC\nC\nd\ne\ng\n'));
});

test('100 jobs, racing to start the helper and outnumbering its slots, share it and each get their own answers', () => {
  const cwd = scratch({ 'count.cjs': 'require("node:fs").appendFileSync(process.env.STARTS, "node\\n")' });
  const code = `export STARTS=$PWD/starts NODE_OPTIONS="--require $PWD/count.cjs"; mkfifo go; exec 7<>go
    job() { for i in 1 2 3; do [[ $(str_append "$1" "$i") == "$1 $i" ]] && str_append "$1" "$i"; done >"out.$1"; : >"done.$1"; read -u 7 -N 1; }
    for n in {1..100}; do job "$n" & done
    for n in {1..100}; do until [[ -e done.$n ]]; do sleep 0.05; done; printf "$n %s\\n" 1 2 3 | cmp - "out.$n"; done
    printf %100s >&7; wait; cat starts; ls "$TMPDIR" | wc -l`;
  expect(withFunctions(code, { cwd })).toEqual(ok('node\n1\n'));
});

test('slots come back, however many subshells have had one', () => {
  const code = 'str_trim first; _shellac_node=/no/node; for i in {1..300}; do n=$((n + $(num_abs -1))); done; echo $n';
  expect(withFunctions(code)).toEqual(ok('first\n300\n'));
});

test('a trap that interrupts a call can make calls of its own', () => {
  const code = `trap 'str_trim " trap "' USR1; str_trim first; pid=$(helper); kill -STOP "$pid"
    (sleep 0.3; kill -USR1 $$; sleep 0.1; kill -CONT "$pid") & TMOUT=0.1 str_trim ' call '`;
  expect(withFunctions(code).stdout.split('\n').sort()).toEqual(['', 'call', 'first', 'trap']);
});

test('`source shellac` defines the functions, as does a second init', () => {
  const code = `source shellac; str_trim a; ${INIT}; text_toupper b; ls "$TMPDIR" | wc -l`;
  expect(bash(code, { env: { TMPDIR: scratch() } })).toEqual(ok('a\nB\n1\n'));
});

test.each(['--posix', '-eu', '-a'])('init works in bash %s', (option) => {
  expect(
    run(['bash', '--norc', option, '-c', `${INIT}; str_trim ' a '; sys_sleep 0`], { env: { TMPDIR: scratch() } }),
  ).toEqual(ok('a\n'));
});

test('a function that acts on the shell is refused by the executable', () => {
  expect(bash('shellac realpath_dirname a')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('shellac init bash'),
  });
});
