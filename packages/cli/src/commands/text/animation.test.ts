import { isAlive } from '@shellac/testing';
import { expect, test } from 'vitest';
import { job, jobInTerminal, startJob } from '../script/bash.fixture.ts';

test('an animation turns in a terminal, and Ctrl-C brings the cursor back', async () => {
  const session = jobInTerminal('include goodies/bash_loading_animations; anim_start "${BLA_classic[@]}"; sleep 99');
  await session.waitFor('\r-\r\\');
  session.type('\x03');
  const { status, stdout } = await session.done;
  expect(status).toBe(130);
  expect(stdout).toMatch(/^\x1b\[\?25l\r-\r\\.*\x1b\[\?25h$/s);
});

test("a second animation ends the first, and none disturbs the script's cleanups or its wait", () => {
  const code = `set -eu; script_on_exit echo cleaned; trap '' TERM; [[ abc =~ b ]]
    { anim_start 99 A; first=$BLA_loading_animation_pid; anim_start 0 B; wait; anim_stop; } >/dev/null
    for pid in "$first" "$BLA_loading_animation_pid"; do ! kill -0 "$pid" 2>/dev/null || echo alive; done
    echo "$BASH_REMATCH"`;
  expect(job(code)).toEqual({ status: 0, stdout: 'b\ncleaned\n', stderr: '' });
});

test.each(['exit', 'kill -KILL $$'])('an animation ends with a script that does `%s`', async (ending) => {
  const { stderr } = await startJob(`anim_start 999 A; echo "$BLA_loading_animation_pid" >&2; ${ending}`).done;
  await expect.poll(() => isAlive(stderr), { timeout: 10_000 }).toBe(false);
});

test('pretty draws a colour for each line in an interactive shell', async () => {
  const { stdout } = await jobInTerminal('seq 40 | pretty', 'bash --norc -i job.sh').done;
  const colors = stdout.match(/(?<=\[38;5;)\d+(?=m\d+\x1b\[0m\r\n)/g);
  expect(colors).toHaveLength(40);
  expect(new Set(colors).size).toBeGreaterThan(1);
});
