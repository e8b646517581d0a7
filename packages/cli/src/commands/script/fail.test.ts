import { bash, installed } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import { job, jobInTerminal } from './bash.fixture.ts';

const trace = (...frames) =>
  `--- Stack trace ---\n${frames.map((frame, at) => `  [${at}] ${frame}\n`).join('')}${'-'.repeat(19)}\n`;

describe('die', () => {
  test.each([
    'x=$(die no)',
    'echo "$(die no) $(true)"',
    '( ( die no ) )',
    'die no & wait',
    'f() { die no; }; f | cat',
    'if die no; then :; fi',
    'cmd_run die no',
    'f() { x=$(die no); echo "on $x"; }; f | cat',
    '( x=$(y=$(die no); echo on >&2); echo on )',
    '( echo "on $(die no)" )',
  ])('`%s` ends the script', (code) => {
    expect(job(`script_on_exit echo cleaned; ${code}\necho after`)).toEqual({
      status: 1,
      stdout: 'cleaned\n',
      stderr: '====>job.sh:(2): no\n',
    });
  });

  test.each(["trap '' PIPE", "trap '' PIPE TERM", 'unset BASHPID'])(
    'it stops the subshells around it after %s',
    (setup) => {
      const { status, stdout } = bash(
        `${setup}; eval "$(shellac init bash)"; ( x=$(die no); echo on ) | cat; echo after`,
      );
      expect([status, stdout]).toEqual([1, '']);
    },
  );

  test('each shell that it ends runs its cleanups, from the inside out', () => {
    const code =
      'script_on_exit echo 3; ( script_on_exit echo 2; ( script_on_exit echo 1; die no ); echo on ); echo after';
    expect(job(code)).toMatchObject({ status: 1, stdout: '1\n2\n3\n' });
  });

  test('it ends a bash that has only inherited the functions, and not the script that started that', () => {
    const code = `set -a; eval "$(shellac init bash)"; bash -c 'script_on_exit echo cleaned; x=$(die no); echo on' || echo failed`;
    expect(bash(code).stdout).toBe('cleaned\nfailed\n');
  });

  test('in a job that has outlived the script it stops that job, and no stranger', () => {
    const code = '{ while kill -0 $$; do sleep 0.01; done 2>/dev/null; x=$(die no); echo on; } &';
    expect(job(code, 'bash job.sh | cat; echo caller')).toEqual({
      status: 0,
      stdout: 'caller\n',
      stderr: '====>job.sh:(2): no\n',
    });
  });

  test.skipIf(!installed('bats'))('under the run of bats it ends what is run, and not the test', () => {
    const suite = `eval "$(shellac init bash)"
      direct() { die no; echo on; }
      nested() { x=$(die no); echo on; }
      @test direct { run direct; [[ $status == 1 && $output == *': no' ]]; }
      @test nested { run nested; [[ $status != 0 && $output == *': no' ]]; }
      @test others { run str_toupper a; [[ $output == A ]]; run cmd_timeout 60 sh -c 'exit 3'; [[ $status == 3 ]]; ! str_is_int x; }
      @test bare { str_is_int x; }`;
    const { stdout } = job('', 'bats --tap a.bats', {
      'a.bats': suite.replaceAll(/ \{ (run .*|str_is_int x;) \}$/gm, ' {\n$1\n}'),
    });
    expect(stdout.match(/^(not )?ok.*/gm)).toEqual(['ok 1 direct', 'ok 2 nested', 'ok 3 others', 'not ok 4 bare']);
  });

  test('init sets one trap, and not over one of the script', () => {
    expect(job('trap -p').stdout.match(/SIG\w+|EXIT|ERR/g)).toEqual(['SIGURG']);
    expect(bash('trap : URG; eval "$(shellac init bash)"; trap -p').stdout).toBe("trap -- ':' SIGURG\n");
  });

  test('an interactive shell has no trap, and carries on', async () => {
    const caller = `bash --norc -ic 'source job.sh'`;
    const { stdout } = await jobInTerminal('trap -p URG; die no; echo "on $?"', caller).done;
    expect(stdout).toBe('\x1b[1;31m====>job.sh:(2): no\x1b[0m\r\non 1\r\n');
  });

  test("try names the caller's line, whatever the script has called die", () => {
    expect(job('die() { :; }\ntry no-such-tool a').stderr).toBe(
      'try: no-such-tool: command not found\n====>job.sh:(3): cannot no-such-tool a\n',
    );
  });
});

describe('a function that is tried', () => {
  test.each([
    '( set -e; false; echo on )',
    '{ set -e; false; echo on; }',
    '{ strict_euopipefail; false | :; echo on; }',
  ])('`%s` fails by its own errexit', (body) => {
    expect(job(`f() ${body}; cmd_retry -m 2 f || echo failed; try f; echo after`)).toMatchObject({
      status: 1,
      stdout: 'failed\n',
    });
  });

  test.each([
    ["set -e; f() { trap 'echo new' ERR; }", 'new\n'],
    ["set -E; trap 'echo old' ERR; f() { trap_add 'echo new' ERR; }", 'old\nnew\n'],
    ["trap 'echo old' ERR; f() { false; echo on; }", 'on\nold\n'],
  ])('leaves the ERR trap as it has made it: %s', (code, stdout) => {
    expect(job(`${code}; try f; false`)).toEqual({ status: 1, stdout, stderr: '' });
  });
});

test('no value can make debug forge a line', () => {
  expect(job("DEBUG=1 debug $'a\\n2026-01-01 00:00:00 [INFO] \\e[2J'").stderr).toMatch(
    /^[\d :-]+ \[job.sh:2] a\n {2}\| 2026-01-01 00:00:00 \[INFO] \\x1b\[2J\n$/,
  );
});

describe('frames', () => {
  test("none of shellac's own is shown", () => {
    expect(job('f() { stacktrace; }\ng() { cmd_retry try f; }\ncmd_run g').stderr).toBe(
      trace('f  job.sh:2', 'g  job.sh:3', 'main  job.sh:4'),
    );
  });

  test('code from no file is named after the shell, and has no directory', () => {
    const { stderr } = bash('eval "$(shellac init bash)"\nf() { stacktrace; script_dir; }\nf\nwarn a; stacktrace 0');
    expect(stderr).toMatch(
      /^--- .*\n {2}\[0] f {2}bash:\d\n {2}\[1] main {2}bash:3\n-+\nscript_dir: .*\n====>bash:\(4\): a\nstacktrace: START/,
    );
  });

  test.each(['false', '(exit 1)', 'cmd_run false', 'env_require NOPE 2>/dev/null', 'x=$(exit 1)'])(
    'debug_trap_err starts at the line of `%s`, after an earlier trap',
    (code) => {
      const outcome = job(
        `trap_add 'echo earlier' ERR; debug_trap_err; debug_trap_err\nf() {\n${code}\n}\nf; echo after`,
      );
      const stderr = `Aborting on error 1:\n${trace('f  job.sh:4', 'main  job.sh:6')}`;
      expect(outcome).toEqual({ status: 1, stdout: 'earlier\n', stderr });
    },
  );
});
