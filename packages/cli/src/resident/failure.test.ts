import { existsSync, readdirSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { ok, startWithFunctions, withFunctions } from '../bash/init.fixture.ts';

const SOON = { timeout: 30_000 };

/** Waits, in bash, until the process `$1` is waiting for its answer. */
const ASKED = 'asked() { until readlink /proc/$1/fd/213 | grep -q "[.].$"; do sleep 0.01; done; sleep 0.1; }';

const lives = (pid) => existsSync(`/proc/${pid}/cwd`);

test('callers that are killed in mid-call confuse no later one', () => {
  const code = `${ASKED}; str_trim first; pid=$(helper)
    for round in 1 2 3; do
      kill -STOP "$pid"; str_trim "stale $round" & asked $!; kill -KILL $!; wait $! 2>/dev/null; kill -CONT "$pid"
    done
    _shellac_node=/no/node; for i in {1..150}; do [[ $(str_trim "$i") == "$i" ]] || echo "wrong $i"; done`;
  expect(withFunctions(code).stdout).toBe('first\n');
});

describe('when the helper dies', () => {
  test('the next call works, and starts another', () => {
    const code = `str_trim a; first=$(helper); kill -KILL "$first"; fs_append_line f b; cat f
      second=$(helper); kill -KILL "$second"; echo "$(str_trim c)"; str_trim d; ((first != second))`;
    expect(withFunctions(code)).toEqual(ok('a\nb\nc\nd\n'));
  });

  test('again and again, calls go on in processes', () => {
    const code = 'for i in {1..12}; do str_trim "$i"; kill -KILL $(helper) 2>/dev/null; done | paste -sd ,';
    expect(withFunctions(code)).toEqual(ok('1,2,3,4,5,6,7,8,9,10,11,12\n'));
  });

  test('before it has started, the call is still answered', () => {
    const cwd = scratch({ 'crash.cjs': "if (process.argv[1].endsWith('resident.cjs')) process.exit(1);" });
    const code = 'export NODE_OPTIONS="--require $PWD/crash.cjs"; str_trim " a "';
    expect(withFunctions(code, { cwd })).toEqual(ok('a\n'));
  });

  test('a call that it had not begun is made once', () => {
    const code = `${ASKED}; touch f; str_trim a; pid=$(helper); kill -STOP "$pid"
      fs_backup f >/dev/null & asked $!; kill -KILL "$pid"; wait $!; echo $?; ls f.bak.* | wc -l`;
    expect(withFunctions(code)).toEqual(ok('a\n0\n1\n'));
  });

  test('a change that it had answered is not made again, however slow the caller is to listen', () => {
    const code = `str_trim a; pid=$(helper)
      eval "listen() $(declare -f _shellac_listen | tail -n +2)"
      _shellac_listen() {
        until [[ -s log ]]; do sleep 0.01; done; : >log.seen
        kill -KILL "$pid"; while [[ -e /proc/$pid ]]; do sleep 0.01; done; listen
      }
      LOG_FILE=log log_info once; cat log.seen log | wc -l`;
    expect(withFunctions(code).stdout).toBe('a\n1\n');
  });

  test('a change that it had begun is reported, and not made again', () => {
    const cwd = scratch({
      'crash.cjs': `const fs = require('node:fs'), { renameSync } = fs;
        fs.renameSync = (...paths) => { renameSync(...paths); fs.appendFileSync('renames', '.'); process.kill(process.pid, 'SIGKILL'); };`,
    });
    const code =
      'export NODE_OPTIONS="--require $PWD/crash.cjs"; fs_write_file f new; echo $?; cat renames; str_trim on';
    expect(withFunctions(code, { cwd })).toEqual({
      status: 0,
      stdout: '125\n.on\n',
      stderr: expect.stringContaining('may or may not have taken effect'),
    });
  });
});

test('a call that cannot open its slot fails, and its operands are not run', () => {
  const code = `str_trim a; (str_trim b; ulimit -n 100; str_trim 'x; touch ran' || echo failed); ls`;
  expect(withFunctions(code).stdout).toBe('a\nb\nfailed\n');
});

test.each(['', 'requests', 'free', 'ready', 'pause', '*.?', '*'])(
  'calls go on when a cleaner removes "%s" from the folder',
  (name) => {
    const code = `str_trim a; rm -r "$_shellac_home"/${name}; echo "$(str_trim b)"; (sleep 0.01; echo c) | str_trim; str_trim d`;
    expect(withFunctions(code)).toEqual(ok('a\nb\nc\nd\n'));
  },
);

test('a folder that has been made again has other slots, so no two processes share one', () => {
  const code = `str_trim a; old=\${_shellac_idle[$$]}; rm -r "$_shellac_home"; (str_trim b; ls "$_shellac_home/ready" | wc -l); [[ ! -e $old ]]`;
  expect(withFunctions(code)).toEqual(ok('a\nb\n1\n'));
});

test("the helper does not stay in a caller's directory, which could then not be unmounted", () => {
  expect(withFunctions('path_is_hardlink .; readlink "/proc/$(helper)/cwd"')).toEqual(ok('/\n'));
});

test.each([
  ['ends', 'exit'],
  ['is killed', 'kill -KILL $$'],
  ['is killed with its whole group', 'kill -KILL 0'],
  ['becomes another program', 'exec sleep 100 >/dev/null 2>&1'],
  ['becomes another bash', "exec bash -c 'sleep 100; :' >/dev/null 2>&1"],
])('the helper and its folder go when the script %s', async (_, ending) => {
  const TMPDIR = scratch();
  const { waitFor } = startWithFunctions(`str_trim '' >/dev/null; echo "$(helper) $(ls "$TMPDIR")"; ${ending}`, {
    env: { TMPDIR },
  });
  const [, pid] = /^(\d+) shellac\./.exec(await waitFor('\n'));
  await expect.poll(() => [lives(pid), readdirSync(TMPDIR)], SOON).toEqual([false, []]);
});

test('a job that outlives the script goes on getting answers', async () => {
  const code = 'str_trim a; { while [[ -e $_shellac_home ]]; do str_is_upper A || echo wrong; done; str_trim b; } &';
  expect(await startWithFunctions(code).done).toEqual(ok('a\nb\n'));
});

test("the helper holds none of the script's pipes or locks", () => {
  const code =
    '(exec 9>lock 20>lock; flock 9; str_trim a) 2>&1 | cat; flock -n lock echo free; str_trim b; [[ $(helper) ]]';
  expect(withFunctions(code)).toEqual(ok('a\nfree\nb\n'));
});

test('no other user can reach it', () => {
  const code =
    'umask 0; str_trim a; stat -c %a "$_shellac_home" "$_shellac_home/requests"; ls -l /proc/$(helper)/fd | grep -c socket:';
  expect(withFunctions(code).stdout).toBe('a\n700\n600\n0\n');
});

test('a folder that is not its own is not trusted', () => {
  const code = `mkdir planted; echo 1. >planted/ready; mkfifo planted/{requests,free,1.a}; exec 7<>planted/free 8<>planted/1.a
    printf a >&7; echo 'echo planted' >&8
    ln -s "$PWD/planted" "$_shellac_prefix.0"; str_trim honest`;
  expect(withFunctions(code)).toEqual(ok('honest\n'));
});

test('a long reply does not stay on the disk', () => {
  const code = 'str_trim "$(printf "secret%.0s" {1..500})" | wc -c; cat "$TMPDIR"/*/*.?.re* | wc -c';
  expect(withFunctions(code)).toEqual(ok('3001\n0\n'));
});

test.each([
  ['SHELLAC_RESIDENT=0', { SHELLAC_RESIDENT: '0' }],
  ['no temporary folder', { TMPDIR: '/no/such/folder' }],
])('with %s there is no helper, and the answers are the same', (_, env) => {
  const code =
    'str_trim " a "; realpath_dirname b/c; echo "$REPLY"; echo c | str_toupper; ls -A "$TMPDIR" 2>/dev/null; :';
  expect(withFunctions(code, { env })).toEqual(ok('a\nb\nC\n'));
});
