import { fakeProgram, quote } from '@shellac/testing';
import { expect, test } from 'vitest';
import { active, enabled, list, status } from './index.ts';

const answers = (stdout, stderr = '', code = 0) =>
  fakeProgram('systemctl', `printf %s ${quote(stdout)}; printf %s ${quote(stderr)} >&2; exit ${code}`);

test('the properties may come in any order, and hold an equals sign', async () => {
  answers('MainPID=42\nSubState=running\nId=app.service\nDescription=a=b\nLoadState=loaded\nActiveState=active\n');
  expect(await status('app')).toEqual({
    name: 'app.service',
    description: 'a=b',
    loadState: 'loaded',
    activeState: 'active',
    subState: 'running',
    mainPid: 42,
  });
  expect(await active('app')).toBe(true);
});

test('a finished one-shot unit has no process, and an unknown one no status', async () => {
  answers('MainPID=0\nLoadState=loaded\nActiveState=active\nSubState=exited\n');
  expect(await status('setup')).not.toHaveProperty('mainPid');
  expect(await active('setup')).toBe(false);
  answers('LoadState=not-found\nActiveState=inactive\n');
  expect(await status('ghost')).toBeUndefined();
});

test('a pattern that matches several units is refused', async () => {
  answers('ActiveState=active\n\nActiveState=failed\n');
  await expect(status('app*')).rejects.toThrow('exactly one, got "app*"');
});

test.each([
  ['active', 'running', 0, true],
  ['reloading', 'reload-notify', 7, true],
  ['refreshing', 'mounting', 7, true],
  ['reloading', 'reload', 0, false],
  ['activating', 'auto-restart', 0, false],
  ['deactivating', 'stop-sigterm', 7, false],
  ['maintenance', 'cleaning', 0, false],
  ['failed', 'failed', 0, false],
])('a unit that is %s (%s) with the process %d is running: %s', async (state, sub, pid, expected) => {
  answers(`LoadState=loaded\nActiveState=${state}\nSubState=${sub}\nMainPID=${pid}\n`);
  expect(await active('app')).toBe(expected);
});

test('a unit that runs on after its file was removed is still known', async () => {
  answers('LoadState=not-found\nActiveState=active\nSubState=running\n');
  expect(await active('app')).toBe(true);
  answers('app.service not-found failed failed app.service\n');
  expect(await list({ state: 'failed' })).toMatchObject([{ name: 'app.service' }]);
});

test.each([status, enabled, () => list()])('%o does not take a chroot for a no', async (ask) => {
  answers('', 'Running in chroot, ignoring request.\n');
  await expect(ask('app')).rejects.toMatchObject({ status: 1, message: expect.stringContaining('chroot') });
});

test.each([status, enabled])('%o does not take silence, or a stand-in for systemctl, for a no', async (ask) => {
  answers('');
  await expect(ask('app')).rejects.toThrow('systemctl gave no answer');
  answers('This image has no systemd.\n');
  await expect(ask('app')).rejects.toThrow('This image has no systemd');
});

test.each([active, enabled, () => list()])('%o does not take a missing bus for a no', async (ask) => {
  answers('', 'Failed to connect to bus: No such file or directory', 1);
  await expect(ask('app')).rejects.toThrow('Failed to connect to bus');
});

test('the list leaves out unknown units and the column of jobs', async () => {
  answers(`cron.service  loaded    active     running       start jobs on time
ghost.service not-found inactive   dead          ghost.service
app.service   loaded    activating start   start The app\x20\x20
`);
  expect((await list()).map(({ name, description }) => [name, description])).toEqual([
    ['cron.service', 'start jobs on time'],
    ['app.service', 'The app'],
  ]);
  expect((await list({ state: 'running' })).map(({ name }) => name)).toEqual(['cron.service']);
});
