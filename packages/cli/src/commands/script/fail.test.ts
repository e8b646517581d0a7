import { bash } from '@shellac/testing';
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
  ])('`%s` ends the script', (code) => {
    expect(job(`script_on_exit echo cleaned; ${code}\necho after`)).toEqual({
      status: 1,
      stdout: 'cleaned\n',
      stderr: '====>job.sh:(2): no\n',
    });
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
