import { inDryRun, isRoot, script, start } from '@shellac/testing';
import { expect, test } from 'vitest';
import { procAlive, procStop } from '../index.ts';

async function running(setup = '') {
  const started = start(['sh', '-c', `${setup} echo ready; exec sleep 100`]);
  await started.waitFor('ready');
  return started;
}

test.each([
  ['', 60_000, 'terminated', 'SIGTERM'],
  ['trap "" TERM;', 50, 'killed', 'SIGKILL'],
])('after %j and %i ms a process is %s', async (setup, graceMs, outcome, status) => {
  const { child, done } = await running(setup);
  expect([await procStop(child.pid, { graceMs }), (await done).status, await procStop(child.pid)]).toEqual([
    outcome,
    status,
    'absent',
  ]);
});

test('a signal ends the wait, and the process is not killed', async () => {
  const { child } = await running('trap "" TERM;');
  await expect(procStop(child.pid, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect(procAlive(child.pid)).toBe(true);
});

test.each([1.5, Number.NaN, '12'])('the id %j is refused', async (pid) => {
  await expect(procStop(pid)).rejects.toThrow(RangeError);
});

test.runIf(isRoot)("another user's process may not be signalled", async () => {
  const { child } = await running();
  const code = `import { procStop } from '@shellac/sys'; await procStop(${child.pid}).catch(({ code }) => console.log(code));`;
  expect(script(code, { unprivileged: true }).stdout).toBe('EPERM\n');
});

test('a dry run sends no signal, and goes on past a process that it did not start', async () => {
  const { pid } = (await running()).child;
  expect(await inDryRun(() => procStop(pid))).toEqual({
    result: 'terminated',
    said: `[DRY-RUN] stop process ${pid}\n`,
  });
  expect((await inDryRun(() => procStop(2 ** 22))).said).toContain('depends on an earlier step');
  expect(await procStop(pid)).toBe('terminated');
});
