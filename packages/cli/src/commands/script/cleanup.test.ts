import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { job, startJob } from './bash.fixture.ts';

const TWO = 'script_on_exit echo first; script_on_exit echo second';
const STRICT = 'strict_euopipefail; strict_safe';

describe('script_on_exit', () => {
  test.each([
    ['SIGHUP', 'SIGHUP'],
    ['SIGINT', 130],
    ['SIGQUIT', 131],
    ['SIGTERM', 'SIGTERM'],
  ])('cleanups run once, last first, on %s to the group, even if it comes again', async (signal, status) => {
    const running = startJob(`${STRICT}; ulimit -c 0; ${TWO}; script_on_exit kill -${signal} $$
      sh -c 'echo ready; exec sleep 600'; echo after`);
    await running.waitFor('ready');
    process.kill(-running.child.pid, signal);
    expect(await running.done).toMatchObject({ status, stdout: 'ready\nsecond\nfirst\n' });
  });

  describe.each(['SIGHUP', 'SIGTERM'])('%s does not wait for the command in the foreground', (signal) => {
    test.each([
      [TWO, 'second\nfirst\n'],
      [`trap 'echo own' EXIT; ${TWO}; trap_add 'echo more' EXIT`, 'second\nfirst\nown\nmore\n'],
      ['script_temp_dir d; log_tee log', ''],
    ])('after %s', async (setup, output) => {
      const running = startJob(`${setup}; sh -c 'echo ready; exec sleep 600 >&- 2>&-'; echo after`);
      await running.waitFor('ready');
      running.child.kill(signal);
      expect(await running.done).toMatchObject({ status: signal, stdout: `ready\n${output}` });
    });
  });

  test.each([
    `trap 'echo $?' EXIT; ${TWO}`,
    `report() { echo "$?"; }; trap report EXIT; ${TWO}`,
    `${TWO}; trap_add 'echo $?' EXIT`,
  ])('an EXIT trap that reads the status does not take TERM for success: %s', (setup) => {
    expect(job(`${setup}; kill $$; echo after`)).toEqual({ status: 143, stdout: 'second\nfirst\n143\n', stderr: '' });
  });

  test.each([
    ['replaces its EXIT trap', "trap 'echo own' EXIT"],
    ['is killed with its whole group', 'kill -KILL 0'],
    ['becomes another program', 'exec sh -c \'sleep 0.5; ls "$0" >/dev/null\' "$d"'],
  ])('temporary files go even if the script %s', async (_, ending) => {
    const { done } = startJob(`script_temp_dir d; script_temp_file f $'\\n'; printf '%s\\0' "$d" "$f"; ${ending}`);
    const { stdout, stderr } = await done;
    const paths = stdout.split('\0').slice(0, -1);
    expect([paths.length, stderr]).toEqual([2, '']);
    await expect.poll(() => paths.filter((path) => existsSync(path)), { timeout: 30_000 }).toEqual([]);
  });

  test('a signal between two substitutions is not lost', () => {
    expect(job(`trap 'exit $?' EXIT; ${TWO}; echo "$(kill $$) $(true)" >/dev/null; echo after`)).toEqual({
      status: 143,
      stdout: 'second\nfirst\n',
      stderr: '',
    });
  });

  test.each(['exit 0', 'die stuck', '(die stuck)', '(exit 9)', 'no-such-tool', 'false'])(
    'a cleanup that does `%s` under errexit goes no further, and changes nothing else',
    (code) => {
      const outcome = job(
        `${STRICT}; trap 'echo "own $? $1"' EXIT; ${TWO}; f() { ${code}; echo further; }; script_on_exit f; exit 3`,
        'bash job.sh arg',
      );
      expect(outcome).toMatchObject({ status: 3, stdout: 'second\nfirst\nown 3 arg\n' });
    },
  );

  test("cleanups run in the script's own shell, and its own trap can still set the status", () => {
    expect(job(`trap 'exit 7' EXIT; script_on_exit pwd; script_on_exit cd /`)).toEqual({
      status: 7,
      stdout: '/\n',
      stderr: '',
    });
  });

  test("a subshell runs neither its parent's cleanups nor its parent's traps", () => {
    const code = `trap 'echo parent' EXIT; trap 'echo trapped' TERM; ${TWO}
      (script_on_exit echo inner; kill $BASHPID; echo after); echo $?`;
    expect(job(code).stdout).toBe('inner\n143\nsecond\nfirst\nparent\n');
  });

  test('a signal that the script traps or ignores is left alone', () => {
    const code = `trap 'echo trapped' TERM; trap '' HUP; ${TWO}; kill $$; kill -HUP $$; echo alive`;
    expect(job(code).stdout).toBe('trapped\nalive\nsecond\nfirst\n');
  });

  test('a temporary folder goes even if it has been made read-only, and a read-only VAR makes none', () => {
    const code = `(script_temp_dir d; mkdir -p "$d/a/b"; chmod -R 500 "$d"); readonly r=1; script_temp_file r; echo $?; ls "$TMPDIR" | grep -c ^tmp`;
    expect(job(code)).toMatchObject({ stdout: '1\n0\n', stderr: 'script_temp_file: r is read-only\n' });
  });

  test.each(['', 'command() { echo mine; }'])(
    'a program of ours that fails in a condition sets off neither errexit nor an ERR trap, after `%s`',
    (setup) => {
      const code = `${setup}\nset -eE; trap 'echo trapped' ERR; _shellac_remove . 2>/dev/null || echo refused`;
      expect(job(code)).toEqual({ status: 0, stdout: 'refused\n', stderr: '' });
    },
  );
});

describe('trap_add', () => {
  test.each([
    [`trap_add 'false; echo $?' EXIT; trap_add 'echo $?' 0; exit 3`, '1\n3\n'],
    [`${TWO}; trap_add 'echo a # exit' SIGTERM; trap_add 'echo b' 15; kill $$; echo after`, 'a\nb\nsecond\nfirst\n'],
    [`trap_add 'echo a' ERR; false; trap_add 'echo b $?' ERR; (exit 3)`, 'a\na\nb 3\n'],
    [`set -E; trap 'echo a' ERR; trap_add 'echo b' ERR; false`, 'a\nb\n'],
    [`f() { trap 'echo b' RETURN; trap_add : USR1; trap_add : RETURN || echo a; }; f`, 'a\nb\n'],
    [`set -o posix; script_on_exit echo a; trap_add 'echo b' EXIT; kill $$; echo after`, 'a\nb\n'],
    [`trap_add 'echo a' EXIT NOPE || echo refused`, 'refused\n'],
  ])('%s', (code, stdout) => {
    expect(job(code).stdout).toBe(stdout);
  });
});

test('in POSIX mode, adding to the EXIT trap says nothing', () => {
  const code = `set -o posix; script_on_exit echo a; trap_add 'echo b' EXIT`;
  expect(job(code)).toEqual({ status: 0, stdout: 'a\nb\n', stderr: '' });
});

test('no_ctrl_c leaves commands interruptible', async () => {
  const running = startJob(`${TWO}; no_ctrl_c; sh -c 'echo ready; exec sleep 600'; echo $?`);
  await running.waitFor('ready');
  process.kill(-running.child.pid, 'SIGINT');
  expect(await running.done).toMatchObject({ status: 0, stdout: 'ready\n130\nsecond\nfirst\n' });
});

describe('log_tee', () => {
  test("takes in the script's own EXIT trap after a signal to the group, and leaves $! and wait alone", () => {
    const code = `${STRICT}; trap 'echo own; exit 5' EXIT; log_tee log; wait; echo "<\${!-}>" >&2; kill 0`;
    expect(job(code, 'setsid -w bash job.sh >/dev/null 2>&1; echo $?; sort log').stdout).toBe('5\n<>\nown\n');
  });

  test('FILE is complete when the script has exited, however slow the reader', () => {
    const caller = '{ bash job.sh; wc -l <log >&2; } | { sleep 1.5; wc -l; }';
    expect(job('log_tee log; seq 40000', caller)).toMatchObject({ stdout: '40000\n', stderr: '40000\n' });
  });

  test('a program that is left running does not hold the script up', () => {
    const caller = 'bash job.sh >/dev/null 2>&1; kill "$(cat log)" && echo killed';
    expect(job('log_tee log; sleep 600 & echo $!', caller).stdout).toBe('killed\n');
  });

  test('a reader that has gone ends the script, as it would have', () => {
    expect(job('log_tee log; yes; echo $? >status', 'bash job.sh | head -n 1; cat status').stdout).toBe('y\n141\n');
  });
});
