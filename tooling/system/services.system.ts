import { writeFileSync } from 'node:fs';
import { logmsg } from '@shellac/script';
import * as svc from '@shellac/svc';
import { bash, shellac } from '@shellac/testing';
import * as users from '@shellac/users';
import { describe, expect, test } from 'vitest';
import { outputOf, snapshot } from './system.fixture.ts';

const INSTALL = '[Install]\nWantedBy=multi-user.target';
const SLEEPER = 'ExecStart=sleep 600\nExecReload=touch /run/reloaded';
const property = (unit, name) => outputOf(`systemctl show --value -p ${name} ${unit}`);

async function install(name, service, rest = INSTALL) {
  writeFileSync(`/etc/systemd/system/${name}.service`, `[Service]\n${service}\n${rest}\n`);
  await svc.daemonReload();
  return name;
}

describe('services', () => {
  test('are started, reloaded, restarted and stopped', async () => {
    const unit = await install('plain', SLEEPER);
    await svc.start(unit);
    const first = property(unit, 'MainPID');
    await svc.reload(unit);
    expect([await svc.active(unit), property(unit, 'MainPID'), outputOf('ls /run/reloaded')]).toEqual([
      true,
      first,
      '/run/reloaded',
    ]);
    await svc.restart(unit);
    expect(property(unit, 'MainPID')).not.toBe(first);
    expect((await svc.list()).map(({ name }) => name)).toContain('plain.service');
    await svc.stop(unit);
    expect([await svc.active(unit), property(unit, 'ActiveState')]).toEqual([false, 'inactive']);
  });

  test.each([
    ['daemon', SLEEPER],
    ['remains', 'Type=oneshot\nRemainAfterExit=yes\nExecStart=true'],
  ])('ensure brings the %s unit to each state once', async (name, service) => {
    const unit = await install(name, service);
    for (const [wanted, states] of [
      [{ enabled: true, running: true }, ['enabled', 'active']],
      [{ running: false }, ['enabled', 'inactive']],
      [{ enabled: false, running: true }, ['disabled', 'active']],
    ]) {
      expect([await svc.ensure(unit, { ...wanted, dryRun: true }), await svc.ensure(unit, wanted)]).toEqual([
        true,
        true,
      ]);
      expect([property(unit, 'UnitFileState'), property(unit, 'ActiveState')]).toEqual(states);
      expect(await svc.ensure(unit, wanted)).toBe(false);
    }
  });

  test('ensure knows a unit by its alias, and makes lasting what was enabled for one boot', async () => {
    expect(await svc.ensure('sshd', { enabled: true, running: true })).toBe(false);
    const unit = await install('fleeting', SLEEPER);
    outputOf(`systemctl enable --runtime ${unit}`);
    expect([await svc.ensure(unit, { enabled: true }), property(unit, 'UnitFileState')]).toEqual([true, 'enabled']);
  });

  test('a unit that fails, is masked or is unknown is an error', async () => {
    await expect(
      svc.ensure(await install('broken', 'Type=exec\nExecStart=/no/such'), { running: true }),
    ).rejects.toThrow('broken');
    outputOf('systemctl mask hidden');
    await expect(svc.ensure('hidden', { running: true })).rejects.toThrow('masked');
    await expect(svc.ensure('ghost', { running: true })).rejects.toThrow('ghost');
    expect(await svc.status('ghost')).toBeUndefined();
    expect(await svc.failed()).toContain('broken.service');
    expect(shellac(['report']).stdout).toMatch(/^Failed +.*broken\.service.*^Listening +22 sshd/ms);
  });

  test('the commands print what changed', () => {
    const calls = ['--stopped', '--stopped', '--running'].map((flag) => shellac(['svc_ensure', flag, 'cron']).stdout);
    expect(calls).toEqual(['changed cron\n', '', 'changed cron\n']);
  });
});

test('a group and a user are made once, as asked', async () => {
  const options = { uid: 4100, group: 'staffers', groups: ['adm'], createHome: true, shell: '/bin/bash' };
  const make = async () => [
    await users.ensureGroupExists('staffers', { gid: 4200 }),
    await users.ensureUserExists('deployer', options),
  ];
  expect([await make(), await make()]).toEqual([
    [true, true],
    [false, false],
  ]);
  expect(outputOf('id deployer; stat -c %U ~deployer')).toBe(
    'uid=4100(deployer) gid=4200(staffers) groups=4200(staffers),4(adm)\ndeployer',
  );
  expect(users.account('deployer')).toMatchObject({ uid: 4100, gid: 4200, shell: '/bin/bash' });
  await expect(users.ensureUserExists('second', { uid: 4100 })).rejects.toThrow('not unique');
});

test('a dry run changes no service and no account, even when one step needs another', () => {
  const before = snapshot();
  const steps = `ensure_group_exists later; ensure_user_exists later; fs_ensure_dir -o later /srv/later
    svc_stop cron; svc_disable cron; svc_restart ssh; svc_daemon_reload; svc_ensure --enabled --running later`;
  const { status, stderr } = bash(`eval "$(shellac init bash)"; set -e; ${steps}`, { env: { SHELLAC_DRY_RUN: '1' } });
  expect([status, stderr.match(/^\[DRY-RUN\] /gm).length >= 8]).toEqual([0, true]);
  expect(snapshot()).toBe(before);
});

test('logmsg reaches the journal, whole and at its priority', async () => {
  const message = `two\nlines ${'x'.repeat(3000)}`;
  logmsg(message, { tag: 'shellac-test', priority: 'warn' });
  const entries = () => outputOf('journalctl -t shellac-test -o json --all');
  await expect.poll(entries, { timeout: 60_000 }).not.toBe('');
  expect(JSON.parse(entries())).toMatchObject({ MESSAGE: message.replace('\n', '\\n'), PRIORITY: '4' });
});
