import { existsSync, readFileSync } from 'node:fs';
import { fakeProgram, inDryRun, installed, run, scratch, stateOf } from '@shellac/testing';
import { describe, expect, test } from 'vitest';
import * as svc from './index.ts';

describe.runIf(installed('systemctl'))('with the real systemctl in an image', () => {
  const SERVICE = '[Service]\nExecStart=/bin/true\n';
  const WANTED = '[Install]\nWantedBy=multi-user.target\n';
  const UNITS = 'usr/lib/systemd/system';

  /** Gives the image, and a way to ask `systemctl` about it. Only `cat` needs a service manager. */
  function image() {
    const root = scratch({
      [`${UNITS}/app.service`]: SERVICE + WANTED,
      [`${UNITS}/nickname.service`]: { link: 'app.service' },
      [`${UNITS}/front.service`]: `${SERVICE}[Install]\nAlso=app.service ghost.socket\n`,
      [`${UNITS}/plain.service`]: SERVICE,
      [`${UNITS}/barred.service`]: SERVICE + WANTED,
      'etc/systemd/system/barred.service': { link: '/dev/null' },
    });
    const real = run(['sh', '-c', 'command -v systemctl']).stdout.trim();
    fakeProgram('systemctl', `[ $1 != cat ] || exec cat ${root}/${UNITS}/$3.service; exec ${real} --root=${root} "$@"`);
    return { root, systemctl: (...args) => run([real, `--root=${root}`, ...args]).stdout.trim() };
  }

  const twice = async (name, enabled) => [await svc.ensure(name, { enabled }), await svc.ensure(name, { enabled })];

  test.each(['app', 'nickname', 'front'])('%s is enabled once and disabled once', async (name) => {
    const { systemctl } = image();
    expect([await twice(name, true), systemctl('is-enabled', 'app')]).toEqual([[true, false], 'enabled']);
    expect([await twice(name, false), systemctl('is-enabled', 'app')]).toEqual([[true, false], 'disabled']);
  });

  test('to be enabled until the next boot is not enough, and is undone too', async () => {
    const { systemctl } = image();
    systemctl('enable', '--runtime', 'app');
    expect([await twice('app', true), systemctl('is-enabled', 'app')]).toEqual([[true, false], 'enabled']);
    expect([await twice('app', false), systemctl('is-enabled', 'app')]).toEqual([[true, false], 'disabled']);
  });

  test('what cannot be switched is no change, or an error if it could never start', async () => {
    const { root } = image();
    const before = stateOf(root);
    expect(await svc.ensure('plain', { enabled: true })).toBe(false);
    for (const name of ['plain', 'barred', 'ghost']) expect(await svc.ensure(name, { enabled: false })).toBe(false);
    await expect(svc.ensure('barred', { enabled: true, dryRun: true })).rejects.toThrow('it is masked');
    await expect(svc.ensure('ghost', { enabled: true })).rejects.toMatchObject({ name: 'ProgramError' });
    expect(stateOf(root)).toBe(before);
  });
});

/** Stands in for a service manager with one unit. The function that it gives lists the changes that were asked for. */
function manager(properties, started = 'active') {
  const all = { Id: 'app.service', LoadState: 'loaded', Type: 'simple', RemainAfterExit: 'no', ...properties };
  const folder = scratch({
    unit: `${Object.entries(all)
      .map((pair) => pair.join('='))
      .join('\n')}\n`,
  });
  const become = (state) => `sed -i s/^ActiveState=.*/ActiveState=${state}/ unit`;
  const word = all.LoadState === 'loaded' ? 'disabled' : all.LoadState;
  fakeProgram(
    'systemctl',
    `cd ${folder}; case $1 in show) exec cat unit ;; is-enabled) exec echo ${word} ;;
      start) ${become(started)} ;; stop) ${become('inactive')} ;; esac; echo $1 >>log`,
  );
  return () => (existsSync(`${folder}/log`) ? readFileSync(`${folder}/log`, 'utf8').trim().split('\n') : []);
}

test.each([
  ['active', false, true],
  ['reloading', false, true],
  ['activating', true, true],
  ['deactivating', true, true],
  ['inactive', true, false],
  ['failed', true, false],
])('a unit that is %s needs starting: %s, and stopping: %s', async (ActiveState, starts, stops) => {
  for (const [running, verb, isNeeded] of [
    [true, 'start', starts],
    [false, 'stop', stops],
  ]) {
    const changes = manager({ ActiveState });
    expect([await svc.ensure('app', { running }), await svc.ensure('app', { running })]).toEqual([isNeeded, false]);
    expect(changes()).toEqual(isNeeded ? [verb] : []);
  }
});

test('a one-shot that stays active runs once', async () => {
  const changes = manager({ ActiveState: 'inactive', Type: 'oneshot', RemainAfterExit: 'yes' });
  await svc.ensure('app', { running: true });
  expect([await svc.ensure('app', { running: true }), changes()]).toEqual([false, ['start']]);
});

test.each([
  [{ Type: 'oneshot' }, 'RemainAfterExit'],
  [{ LoadState: 'masked' }, 'masked'],
])('%j is refused before anything changes', async (properties, reason) => {
  const changes = manager({ ActiveState: 'inactive', ...properties });
  await expect(svc.ensure('app', { enabled: true, running: true })).rejects.toThrow(reason);
  expect(changes()).toEqual([]);
});

test('a start that leaves it inactive, as an unmet condition does, is an error', async () => {
  manager({ ActiveState: 'inactive' }, 'inactive');
  await expect(svc.ensure('app', { running: true })).rejects.toThrow('got inactive');
});

test.each([{}, { running: 'false' }, undefined])('%j is no state', async (options) => {
  await expect(svc.ensure('app', options)).rejects.toThrow(TypeError);
});

test.each([
  ['loaded', ''],
  ['not-found', ' (depends on an earlier step: there is no such unit yet)'],
])('a dry run tells once what it would do to a unit that is %s', async (LoadState, note) => {
  const changes = manager({ ActiveState: 'inactive', LoadState });
  const outcome = await inDryRun(() => svc.ensure('app', { enabled: true, running: true }));
  expect([outcome, changes()]).toEqual([{ result: true, said: `[DRY-RUN] enable and start app${note}\n` }, []]);
});

test('the option wins over the switch', async () => {
  const changes = manager({ ActiveState: 'inactive' });
  const { said } = await inDryRun(async () => [await svc.restart('app'), await svc.daemonReload({ dryRun: false })]);
  expect([said, changes()]).toEqual(['[DRY-RUN] restart app\n', ['daemon-reload']]);
});
