import { installed, shellac, start } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { job, jobInTerminal, startJob } from './bash.fixture.ts';

const WAITS = 'echo ready; while :; do sleep 0.02; done';

test('a function keeps its errexit under cmd_run', () => {
  expect(job('set -e; f() { false; echo further; }; cmd_run f; echo after')).toMatchObject({ status: 1, stdout: '' });
});

describe('under errexit, a function has failed when a command in it has', () => {
  const STEP = 'inner() { (exit 3); echo further; }; step() { n=$((n + 1)); ((n > 2)) || inner; echo done; }; n=0';

  test.each([
    'cmd_retry',
    'cmd_retry_constant 3 0',
    'cmd_retry_until 600 0',
    'SHELLAC_RETRY_MAX_WAIT=0 cmd_retry_backoff 3',
  ])('%s tries it again, in the same shell', (wrapper) => {
    expect(job(`set -e; ${STEP}; ${wrapper} step; echo "$n"; false; echo on`)).toMatchObject({
      status: 1,
      stdout: 'done\n3\n',
    });
  });

  test.each(['cmd_retry -m 2', 'try'])('%s gives up on it', (wrapper) => {
    expect(job(`set -e; ${STEP}; ${wrapper} step; echo on`)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^(\.\.\ncmd_retry: command failed after 2 attempt\(s\): step|====>job.sh:\(2\): cannot step)\n$/,
      ),
    });
  });

  test.each(['set -e', 'set -eE'])(
    'the options and the ERR trap of %s come back, and hear only of the verdict',
    (options) => {
      const code = `${options}; trap 'echo "line $LINENO: $BASH_COMMAND"' ERR; ${STEP}; before=$SHELLOPTS
      cmd_retry step; [[ $SHELLOPTS == "$before" ]]
      n=0; cmd_retry -m 1 step`;
      expect(job(code).stdout).toBe('done\nline 4: cmd_retry -m 1 step\n');
    },
  );

  test.each(['cmd_retry -m 2 step || echo failed', 'if ! cmd_retry -m 2 step; then echo failed; fi'])(
    'even in `%s`',
    (line) => {
      expect(job(`set -e; ${STEP}; ${line}; false; echo on`)).toMatchObject({ status: 1, stdout: 'failed\n' });
    },
  );

  test('but not when errexit would have let that pass', () => {
    const code = `set -e; step() { false || :; x=$(false; echo a); set +e; false; set -e; echo "$x"; }; cmd_retry step`;
    expect(job(code)).toEqual({ status: 0, stdout: 'a\n', stderr: '' });
  });

  test('when the retries nest', () => {
    const code = `set -e; ${STEP}; outer() { cmd_run cmd_retry -m 1 step; echo outer; }; cmd_retry outer`;
    expect(job(code)).toMatchObject({ status: 0, stdout: 'done\nouter\n' });
  });
});

test('what bash runs for itself gets its words untouched, under any settings', () => {
  const code = `strict_euopipefail; strict_safe; f() { printf '<%s>' "$@"; }
    for wrapper in cmd_run try cmd_retry script_on_exit; do $wrapper -- f '' '* $x' $'\\n'; done`;
  expect(job(code)).toEqual({ status: 0, stdout: '<><* $x><\n>'.repeat(4), stderr: '' });
});

test('retries in bash nest, and say what the command says', () => {
  const code = `n=0; f() { ((++n > 2)); }; cmd_retry_constant 2 0.01 cmd_retry -m 2 f; n=1; cmd_retry f; cmd_retry_until 0 1 false`;
  expect(job(code).stderr).toBe(`..
cmd_retry: command failed after 2 attempt(s): f
cmd_retry_constant: attempt 1/2 failed; retrying in 0.01s
.
cmd_retry_until: timed out after 0s: false
`);
});

test.each([['cmd_timeout', '600'], ['cmd_run'], ['cmd_pipeline'], ['cron_run', 'HOME=/']])(
  '%s passes TERM on, and waits',
  async (...words) => {
    const running = start(['shellac', ...words, 'sh', '-c', `trap 'exit 7' TERM; ${WAITS}`]);
    await running.waitFor('ready');
    running.child.kill('SIGTERM');
    expect((await running.done).status).toBe(7);
  },
);

test('TERM ends the retrying, and not only one attempt', async () => {
  const running = start(['shellac', 'cmd_retry', 'sh', '-c', WAITS]);
  await running.waitFor('ready');
  running.child.kill('SIGTERM');
  expect(await running.done).toMatchObject({ status: 'SIGTERM', stdout: 'ready\n' });
});

test.each(['cmd_timeout 600', 'shellac cmd_run', 'cmd_retry'])(
  'Ctrl-C ends a script that is in %s',
  async (wrapper) => {
    const session = jobInTerminal(`${wrapper} sh -c 'echo ready; exec sleep 600'; echo after`);
    await session.waitFor('ready');
    session.type('\x03');
    expect(await session.done).toMatchObject({ status: 130, stdout: expect.not.stringContaining('after') });
  },
);

test('bytes that are not UTF-8 reach COMMAND', () => {
  expect(job(`cmd_timeout 60 printf %s $'\\xff' | od -An -tx1`).stdout).toBe(' ff\n');
});

test.each([
  [['cmd_timeout', '-s', 'NOPE', '1', 'true'], 'SIGNAL must be'],
  [['cmd_timeout', '1e3', 'true'], 'DURATION must be'],
  [['timestamp', '-d', '2024-03-10 02:30'], 'do not skip'],
  [['timestamp', '-d', '2024-03-10 24:00'], 'TIME must be'],
  [['timestamp', '-d', '1700000000000'], 'years 1 to 9999'],
])('refuses %j', (words, message) => {
  expect(shellac(words, { env: { TZ: 'America/New_York' } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

describe.skipIf(!installed('flock'))('locks', () => {
  test('20 subshells that race for one never overlap', () => {
    const code = `for n in {1..20}; do (script_lock -w 600 lock; printf '(' >>turns; sleep 0.01; printf ')' >>turns) & done; wait; cat turns`;
    expect(job(code).stdout).toBe('()'.repeat(20));
  });

  test('programs hold the lock of the script, but for those of cmd_background and the helper', () => {
    const code = `(script_lock a; script_lock b; cmd_timeout 60 sh -c 'sleep 600 >/dev/null 2>&1 & echo $! >pid')
      flock -n a true || echo held; kill "$(cat pid)"
      pid=$(script_lock c; cmd_background sleep 600); flock -w 30 c echo free; kill "$pid"`;
    expect(job(code)).toEqual({ status: 0, stdout: 'held\nfree\n', stderr: '' });
  });

  test('cmd_with_lock holds it until COMMAND has finished with a signal', async () => {
    const running = startJob(
      `exec shellac cmd_with_lock lock sh -c 'trap "flock -n lock true || echo held; exit" TERM; ${WAITS}'`,
    );
    await running.waitFor('ready');
    running.child.kill('SIGTERM');
    expect((await running.done).stdout).toBe('ready\nheld\n');
  });
});

test('prompt_password reads from a terminal, and Ctrl-C there runs the cleanups with the modes restored', async () => {
  const session = jobInTerminal(`modes=$(stty -g); check() { [[ $(stty -g) == "$modes" ]] && echo restored; }
    script_on_exit check; prompt_password a First; echo "<$a>"; prompt_password b Second; echo after`);
  await session.waitFor('First');
  session.type(`$x'\r`);
  await session.waitFor('Second');
  session.type('\x03');
  expect(await session.done).toMatchObject({ status: 130, stdout: `First: ***\r\n<$x'>\r\nSecond: restored\r\n` });
});

test('the functions for loops start no process', () => {
  const code = `log_info start 2>/dev/null; head -c 2000000 /dev/zero >log; LOG_FILE=log DEBUG=1 TZ=Asia/Tokyo; _shellac_node=false
    set -e; { log_info a; debug b; } 2>&1 | wc -l; env_require TZ; env_default TZ x; timestamp -d 0 %R; greet >/dev/null
    cron_is_valid @daily; cron_next --from 0 @daily; cmd_run echo c; cmd_retry true`;
  expect(job(code)).toEqual({ status: 0, stdout: '2\nAsia/Tokyo\n09:00\n1970-01-02 00:00\nc\n', stderr: '' });
});
