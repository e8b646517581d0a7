import { start, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';
import { job } from './bash.fixture.ts';

test('under errexit a failure ends the runs, unless the call is in a condition', () => {
  const code = `set -eu; trap 'echo "line $LINENO"' ERR; f() { echo f; false; echo on; }
    repeat 2 sh -c 'echo a; exit 3' || echo "$?"; if repeat 2 f; then :; fi
    repeat 2 sh -c 'echo b; exit 4'; echo after`;
  expect(job(code)).toEqual({ status: 4, stdout: 'a\na\n3\nf\non\nf\non\nb\nline 4\n', stderr: '' });
});

test('repeats nest, and one of a missing program is status 127', () => {
  expect(job('repeat 2 repeat 3 printf x; repeat 1 frobnicate9')).toEqual({
    status: 127,
    stdout: 'xxxxxx',
    stderr: 'cmd_repeat: frobnicate9: command not found\n',
  });
});

test.each(['cmd_repeat 99 sh -c', 'cmd_watch -n0'])('TERM ends `%s`, and not only one run', async (call) => {
  const running = start(['shellac', ...call.split(' '), 'echo ready; exec sleep 99']);
  await running.waitFor(/^ready/m);
  running.child.kill('SIGTERM');
  const { status, stdout } = await running.done;
  expect([143, 'SIGTERM']).toContain(status);
  expect(stdout.match(/^ready/gm)).toHaveLength(1);
});

test("the header of a watch ends at the terminal's edge, and Ctrl-C ends it", async () => {
  const session = terminal('shellac cmd_watch -n 1m echo 日本', { columns: 60 });
  await session.waitFor('\n日本');
  session.type('\x03');
  const { status, stdout } = await session.done;
  expect(stdout).toMatch(/Every 60s: echo 日本 {12}\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d UTC \d{4}\r\n\r\n日本\r\n/);
  expect(status).toBe(130);
});
