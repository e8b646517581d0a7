import { expect, test } from 'vitest';
import { job, jobInTerminal } from './bash.fixture.ts';

test('in a terminal a step and a breakpoint take keys at once, and show none', async () => {
  const session = jobInTerminal(`modes=$(stty -g); debug_mode=true; declare -A ports=([web]=80)
    debug_step one; debug_breakpoint; [[ $(stty -g) == "$modes" ]] && echo restored`);
  await session.waitFor('Press any key to continue');
  session.type('%');
  await session.waitFor('Breakpoint hit.');
  session.type('A');
  await session.waitFor('declare -A ports=');
  session.type('q');
  const { stdout } = await session.done;
  expect(stdout).toMatch(/^\S+ \S+ \[job.sh:3\] one\r\nPress any key to continue\r\nBreakpoint hit.*restored\r\n$/s);
  expect(stdout).not.toContain('%');
});

test('a terminal gets the variables through less', async () => {
  const session = jobInTerminal(`mkdir bin; printf '#!/bin/sh\\nsed "s/^/less:/"' >bin/less; chmod +x bin/less
    PATH=$PWD/bin:$PATH mine=1; debug_breakpoint <<<pq`);
  expect((await session.done).stdout).toContain('less:declare -- mine="1"');
});

test("a breakpoint lists the script's state and none of ours, under any options", () => {
  const { status, stdout, stderr } = job(`set -eux; shopt -s nocasematch; IFS=; declare -A ports=([web]=80)
    f() { local mine=1; debug_breakpoint <<<$'Q\\n\\'oApXq'; }; f; echo untraced`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^nocasematch\s+on$.*^errexit\s+on$.*^xtrace\s+on$.*-A ports.*-- mine="1"/ms);
  expect(stdout).not.toMatch(/^declare \S+ _shellac_/m);
  expect(stderr).toMatch(/\+ debug_breakpoint\n$/);
});

test('neither fails with stdin closed', () => {
  expect(job('set -e; debug_mode=true; debug_step <&-; debug_breakpoint <&-')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('line'),
  });
});

test('debug_err_handler reports from the line that failed', () => {
  expect(job(`set -E; trap 'debug_err_handler $?' ERR\nf() {\n  sh -c 'exit 7'\n}\nf`)).toMatchObject({
    status: 7,
    stderr: `Aborting on error 7:\n--- Stack trace ---\n  [0] f  job.sh:4\n  [1] main  job.sh:6\n${'-'.repeat(19)}\n`,
  });
});
