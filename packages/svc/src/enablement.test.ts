import { fakeProgram, installed, quote, run, scratch } from '@shellac/testing';
import { expect, test, vi } from 'vitest';
import { enable, enabled } from './index.ts';

test.each([
  ...['enabled', 'enabled-runtime'].map((word) => [word, 0, true]),
  ...['static', 'indirect', 'generated', 'transient'].map((word) => [word, 0, false]),
  ...['disabled', 'linked', 'linked-runtime', 'masked', 'masked-runtime', 'bad'].map((word) => [word, 1, false]),
  ['not-found', 4, false],
  ['Checking app with chkconfig\nenabled', 0, true],
])('is-enabled answering %j with status %d is %s', async (answer, status, expected) => {
  fakeProgram('systemctl', `echo ${quote(answer)}; exit ${status}`);
  expect(await enabled('app')).toBe(expected);
});

test('before systemd 253, an unknown unit has a message in place of an answer', async () => {
  const message = 'Failed to get unit file state for message-bus.service: No such file or directory';
  fakeProgram('systemctl', `echo ${message} >&2; exit 1`);
  expect(await enabled('message-bus')).toBe(false);
});

test('an alias is as the unit that the service manager names, and otherwise an error', async () => {
  const script = `case "$*" in
    show*sshd) echo Id=ssh.service ;; show*mysql) echo Id=mariadb.service ;; show*) exit 1 ;;
    *ssh.service) echo enabled ;; *mariadb.service) echo disabled; exit 1 ;; *) echo alias ;;
  esac`;
  fakeProgram('systemctl', script);
  expect([await enabled('sshd'), await enabled('mysql')]).toEqual([true, false]);
  await expect(enabled('other')).rejects.toThrow('it is an alias');
});

test.runIf(installed('systemctl'))("in an image, systemctl is understood whatever the user's settings", async () => {
  const service = '[Service]\nExecStart=/bin/true\n[Install]\nWantedBy=multi-user.target\n';
  const root = scratch({
    'usr/lib/systemd/system/ssh.service': `${service}Alias=sshd.service\n`,
    'usr/lib/systemd/system/mariadb.service': service,
    'usr/lib/systemd/system/mysql.service': { link: 'mariadb.service' },
    'opt/app/main.service': service,
    'etc/systemd/system/app.service': { link: '/opt/app/main.service' },
  });
  const real = run(['sh', '-c', 'command -v systemctl']).stdout.trim();
  fakeProgram('systemctl', `exec ${real} --root=${quote(root)} "$@"`);
  const settings = { LC_ALL: 'C.UTF-8', LANGUAGE: 'de', SYSTEMD_COLORS: '1', SYSTEMD_LOG_TARGET: 'null' };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  await enable('ssh');
  const names = ['ssh', 'sshd', 'mariadb', 'mysql', 'ghost'];
  expect(await Promise.all(names.map((name) => enabled(name)))).toEqual([true, true, false, false, false]);
  await enable('app');
  // Which of the two it is depends on the version, but it is never a no.
  expect(await enabled('app').catch(({ message }) => message.includes('it is an alias'))).toBe(true);
});
