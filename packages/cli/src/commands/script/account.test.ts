import { expect, test } from 'vitest';
import { job, jobInTerminal } from './bash.fixture.ts';

test.each(['cmd_exec', 'shellac cmd_exec'])('%s colours its report in a terminal', async (name) => {
  const session = jobInTerminal(`${name} echo hi; ${name} false | cat; ${name} false; NO_COLOR=1 ${name} echo plain`);
  const screen = (await session.done).stdout.replaceAll('\r', '').replace(/\x1b\[([\d;]+)m/g, '<$1>');
  expect(screen.replace(/^.*Timestamp.*\n/gm, '').replaceAll('====>', '')).toBe(
    '<7>Executing:<0> echo hi\n<7>Output   :<0>\nhi\n\n<1;32>Exit Code<0>: 0\n<1;32>all be GOOD<0>\n' +
      'Executing: false\nOutput: \nExit Code: 1\nin ERROR\n' +
      '<7>Executing:<0> false\n<1;31>Output   :<0>\n\n<1;31>Exit Code<0>: 1\n<1;31>in ERROR<0>\n' +
      'Executing: echo plain\nOutput   :\nplain\n\nExit Code: 0\nall be GOOD\n',
  );
});

test('cmd_exec takes any output and any ending, under any options', () => {
  const code = `set -aeuo pipefail; trap 'echo ERR' ERR; f() { printf 'a\\0%%s\\n'; exit 4; }; g() { set -e; false; echo on; }
    cmd_exec f | sed 1,2d; cmd_exec g | sed 1,2d; cmd_exec seq 100000 | wc -l; echo in | cmd_exec cat | sed -n 3p`;
  expect(job(code)).toMatchObject({
    status: 0,
    stderr: '',
    stdout:
      '====>Output: a%s\n====>Exit Code: 4\n====>in ERROR\n====>Output: \n====>Exit Code: 1\n====>in ERROR\n' +
      '100005\n====>Output: in\n',
  });
});

test('timealert speaks before errexit ends the script', () => {
  expect(job('set -e; f() { (exit 5); echo on; }; timealert timealert f; echo after')).toMatchObject({
    status: 5,
    stdout: '',
    stderr: expect.stringMatching(/^\[done\] f {2}\(\d+s\)\n\[done\] timealert f {2}\(\d+s\)\n$/),
  });
});
