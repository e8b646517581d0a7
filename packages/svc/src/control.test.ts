import { fakeProgram } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import * as svc from './index.ts';

test.each(['start', 'stop', 'restart', 'reload', 'enable', 'disable'])(
  '%s never lets a name become an option',
  async (verb) => {
    const calls = fakeProgram('systemctl');
    await svc[verb]('--force');
    await svc[verb]('a b; c', { user: true, now: true });
    await expect(svc[verb]('')).rejects.toThrow(RangeError);
    const now = verb.endsWith('able') ? ['--now'] : [];
    expect(calls()).toEqual([
      [verb, '--', '--force'],
      ['--user', verb, ...now, '--', 'a b; c'],
    ]);
  },
);

test("a failure has systemctl's status and words", async () => {
  fakeProgram('systemctl', 'echo "Unit ghost.service not found." >&2; exit 5');
  await expect(svc.start('ghost')).rejects.toMatchObject({
    status: 5,
    message: 'Cannot start ghost: Unit ghost.service not found.',
  });
});

test('in a chroot a unit can be enabled, but nothing starts or stops', async () => {
  fakeProgram('systemctl', '[ "$SYSTEMD_LOG_LEVEL" = err ] || echo "Running in chroot, ignoring command" >&2');
  vi.stubEnv('SYSTEMD_LOG_LEVEL', 'err');
  await expect(svc.enable('app')).resolves.toBeUndefined();
  for (const verb of ['start', 'stop', 'restart', 'reload', 'enable', 'disable']) {
    await expect(svc[verb]('app', { now: true })).rejects.toMatchObject({
      status: 1,
      stderr: expect.stringContaining('chroot'),
    });
  }
});

test('a time limit and a signal end the wait', async () => {
  fakeProgram('systemctl', 'exec sleep 100');
  await expect(svc.stop('slow', { timeoutMs: 20 })).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(svc.stop('slow', { signal: AbortSignal.abort(new Error('enough')) })).rejects.toThrow('enough');
});

test('without systemctl, a requirement is unmet', async () => {
  vi.stubEnv('PATH', '/no/such');
  await expect(svc.start('nginx')).rejects.toMatchObject({ unmet: [{ item: 'systemctl', kind: 'command' }] });
});
