import { bash, installed, isRoot, run, scratch, shellac } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { job, jobInTerminal } from './bash.fixture.ts';

const WRAPPERS = ['cmd_timeout 600', 'sys_timeout 0', 'cmd_with_lock lock', 'cmd_run', 'cmd_retry', 'cmd_pipeline'];

/** Defines `started FILE`, which waits until that has a process id, and `ended FILE`, until that process has gone. */
const WAITS = `started() { until [[ -s $1 ]]; do sleep 0.02; done; }
  ended() { while [[ -e /proc/$(<"$1")/cwd ]]; do sleep 0.02; done; }`;

const SLEEPER = `sh -c 'echo $$ >pid; exec sleep 600'`;

describe.skipIf(!installed('flock', 'setsid'))('a wrapper', () => {
  describe.each([...WRAPPERS, ...WRAPPERS.map((each) => `shellac ${each}`)])('%s', (wrapper) => {
    test('hands COMMAND all that a plain command inherits', () => {
      const state = `bash -c 'grep -E "SigIgn|SigBlk|Umask" /proc/self/status; ulimit -Sa; echo $SHLVL; echo /proc/self/fd/?{,?}; cat <&12; exported; env | grep -E "^(a.b|_shellac)"'`;
      const code = `trap '' HUP INT USR1; ulimit -Sn 512; umask 027; exported() { echo function; }; export -f exported
        both() { "$@" ${state} 3>/dev/null 12<<<twelve 40</dev/null; }; both >plain; both ${wrapper} >wrapped
        (both) >>plain; (both ${wrapper}) >>wrapped; diff plain wrapped; grep -cE '^(twelve|function|a.b=1 2)$' wrapped`;
      expect(job(code, "env 'a.b=1 2' bash job.sh")).toEqual({ status: 0, stdout: '6\n', stderr: '' });
    });

    test('hands COMMAND the options that are exported, and the streams that are closed', () => {
      const code = `set -eux; shopt -s nocasematch; export SHELLOPTS BASHOPTS PS4=traced; ln -s "$(type -P printenv)" a=b
        both() { "$@" ./a=b SHELLOPTS BASHOPTS PS4; "$@" sh -c 'test -e /dev/fd/0 || test -e /dev/fd/1' <&- >&- || echo closed; }
        both >plain; both ${wrapper.replace('retry', 'retry -m 1')} | diff plain - && grep -cE 'errexit.*xtrace|nocasematch|traced|closed' plain`;
      expect(job(code).stdout).toBe('4\n');
    });

    test('leaves INT and QUIT to COMMAND, and $! to the script', () => {
      const code = `: & last=$!; grep SigIgn /proc/self/status >plain; ${wrapper} grep SigIgn /proc/self/status | cmp - plain; ${wrapper} true <&-; [[ $! == "$last" ]]`;
      expect(job(code)).toEqual({ status: 0, stdout: '', stderr: '' });
    });
  });

  test.each(WRAPPERS.flatMap((each) => ['TERM', 'KILL'].map((signal) => [signal, each])))(
    '%s to the job `%s ... &` stops COMMAND',
    (signal, wrapper) => {
      const code = `${WAITS}; ${wrapper} ${SLEEPER} & started pid; kill -${signal} $!; ended pid; echo stopped`;
      expect(job(code).stdout).toBe('stopped\n');
    },
  );

  test('as a program, works under a low limit on open files', () => {
    const code = `ulimit -n 64; ${WRAPPERS.map((each) => `shellac ${each} echo ran`).join('; ')}`;
    expect(job(code)).toEqual({ status: 0, stdout: 'ran\n'.repeat(WRAPPERS.length), stderr: '' });
  });

  test.each(['REPLY', 'OPTIND'])('works though %s is read-only', (name) => {
    const code = `readonly ${name}; cmd_timeout 600 echo a; cmd_with_lock lock echo b`;
    expect(job(code)).toEqual({ status: 0, stdout: 'a\nb\n', stderr: '' });
  });

  test('killing the job of a command that needs Node stops that', () => {
    expect(
      job('{ script_sleep 600 & kill $!; script_sleep 600 & sleep 0.5; kill $!; } | cat; echo stopped').stdout,
    ).toBe('stopped\n');
  });

  test('at a prompt, lets COMMAND read the terminal, be suspended and go on', async () => {
    const session = jobInTerminal('PS1="prompt> "', 'bash --rcfile job.sh -i');
    session.type(`cmd_with_lock lock sh -c 'echo "re""ady"; read -r line; echo "<$line>"; exit 3'\r`);
    await session.waitFor('ready');
    session.type('\x1a');
    await session.waitFor(/Stopped.*prompt> /s);
    session.type('fg; exit\r');
    await session.waitFor(/fg; exit.*_shellac_settle/s);
    session.type('typed\r');
    expect(await session.done).toMatchObject({ status: 3, stdout: expect.stringContaining('<typed>') });
  });

  test('needs no Node in bash', () => {
    const code = `_shellac_node=/no/node; set -e; cmd_timeout -k.5 -s sigint -- 1m echo a; sys_timeout 5 echo b; cmd_with_lock -w 1 lock echo c
      cmd_timeout 0.01 sleep 600 || echo $?; cmd_with_lock lock flock -n lock true || echo $?`;
    expect(job(code)).toEqual({ status: 0, stdout: 'a\nb\nc\n124\n1\n', stderr: '' });
  });

  test.each([
    ...['', '.', '1.', '.5', '00.50s', '1m', '1M', '2h', '30d', '9999999999d', '1e3', '-1', '+1', ' 1', '1s ', '٣'].map(
      (each) => [each],
    ),
    ...['9', '09', 'kill', 'SIGHUP', '0', 'EXIT', 'ERR', '32', '137', 'RTMIN', 'IOT', '', '-1'].map((each) => [
      '-s',
      each,
      '60',
    ]),
    ...[['-sINT', '-k1', '60'], ['-k', 'x', '60'], ['-k'], ['-x', '60'], ['--', '60'], ['--help', '60'], ['60', '--']],
  ])('bash reads the operands %j %j %j as Node does', (...words) => {
    const all = ['cmd_timeout', ...words, 'echo', 'ran'];
    const executable = new URL('../../../bin/shellac.js', import.meta.url).pathname;
    const { status, stdout } = run([process.execPath, '--', executable, ...all]);
    expect(shellac(all)).toMatchObject({ status, stdout });
  });

  test.each(['cmd_background -l out', 'cron_run', 'line_map'])(
    '%s gives COMMAND the limit on open files too',
    (wrapper) => {
      const command = wrapper === 'line_map' ? "'ulimit -Sn' <<<a" : "sh -c 'ulimit -Sn'";
      const output = wrapper.endsWith('out') ? '>/dev/null' : '>out';
      const code = `${WAITS}; ulimit -Sn 512; exec 40</dev/null; for way in '' shellac; do $way ${wrapper} ${command} ${output}; started out; cat out; rm out; done`;
      expect(job(code).stdout).toBe('512\n512\n');
    },
  );
});

describe.skipIf(!installed('setsid'))('cmd_timeout', () => {
  test('returns only when all that COMMAND started has gone, even what ignores the signal', () => {
    const stubborn = `sh -c '(trap "" TERM; exec sh -c "echo \\$\\$ >pid; exec sleep 600") & exec sleep 600'`;
    const code = `${WAITS}; until [[ -s pid ]]; do cmd_timeout -k 0.2 0.5 ${stubborn} | cat; done; ended pid; cmd_timeout 0.0000001 sleep 600; echo $?`;
    expect(job(code)).toEqual({ status: 0, stdout: '124\n', stderr: '' });
  });

  test('lets COMMAND read the terminal', async () => {
    const session = jobInTerminal(`cmd_timeout 600 sh -c 'echo ready; read -r line; echo "<$line>"'`);
    await session.waitFor('ready');
    session.type('typed\r');
    expect(await session.done).toMatchObject({ status: 0, stdout: expect.stringContaining('<typed>') });
  });

  test('survives a hang-up under nohup', () => {
    expect(bash(`nohup shellac cmd_timeout 600 sh -c 'kill -HUP $PPID $$; sleep 0.1; echo survived'`).stdout).toBe(
      'survived\n',
    );
  });

  test.skipIf(!isRoot || run(['unshare', '-pf', '--mount-proc', 'true']).status !== 0)(
    'neither waits for the dead nor leaves any of its own, where nobody collects them',
    () => {
      const code = `cmd_timeout 600 true; cmd_with_lock lock true; cat /proc/[0-9]*/stat | grep -c ') Z'
        cmd_timeout -k 600 0.2 sh -c 'sleep 600 & exec sleep 600'; echo $?`;
      expect(
        job(code, 'unshare -pf --mount-proc python3 -c \'import subprocess; subprocess.run(["bash", "job.sh"])\'')
          .stdout,
      ).toBe('0\n124\n');
    },
  );
});

describe.skipIf(!installed('flock'))('cmd_with_lock', () => {
  test.each(['', 'shellac'])('%s holds the lock as long as COMMAND runs, even if it is killed', (way) => {
    const code = `${WAITS}; ${way} cmd_with_lock lock sh -c 'trap "" TERM; kill -KILL $PPID; echo $$ >pid; exec sleep 600 >&- 2>&-'
      started pid; flock -n lock true || echo held; kill -KILL "$(<pid)"; flock -w 30 lock echo free`;
    expect(job(code).stdout).toBe('held\nfree\n');
  });

  test('frees it though COMMAND leaves a process behind', () => {
    const code = `cmd_with_lock lock sh -c 'sleep 600 >&- 2>&- & echo $! >pid'; flock -n lock echo free; kill "$(<pid)"`;
    expect(job(code).stdout).toBe('free\n');
  });

  test('does not run COMMAND for a job that was killed while it waited', () => {
    const code = `exec 7>>lock; flock 7; { cmd_with_lock -w 600 lock echo ran 7>&- & sleep 0.2; kill $!; wait; flock -u 7; } | cat`;
    expect(job(code).stdout).toBe('');
  });

  test.each(['script_lock -w $wait lock', 'cmd_with_lock -w $wait lock true'])(
    '`%s` waits with a flock that has no -w',
    (call) => {
      const flock =
        '#!/bin/sh\n[ "$1" != -w ] || { echo "flock: invalid option" >&2; exit 1; }\nPATH=${PATH#*:} exec flock "$@"\n';
      const code = `chmod +x bin/flock; PATH=$PWD/bin:$PATH; exec 7>>lock; flock 7; wait=0.2; ${call}; echo $?
      (sleep 0.3; flock -u 7) & wait=600; ${call}; echo $?`;
      expect(job(code, undefined, { 'bin/flock': flock })).toEqual({
        status: 0,
        stdout: '1\n0\n',
        stderr: `${call.split(' ')[0]}: Cannot take "lock": it is already locked\n`,
      });
    },
  );

  test('takes a folder or a pipe for FILE, and names one that cannot be made', () => {
    const cwd = scratch();
    expect(
      bash('mkfifo pipe; for file in . pipe no/lock; do shellac cmd_with_lock $file echo $file; done', { cwd }),
    ).toEqual({
      status: 1,
      stdout: '.\npipe\n',
      stderr: 'cmd_with_lock: no/lock: no such file or directory\n',
    });
  });
});
