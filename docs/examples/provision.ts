#!/usr/bin/env shellac
// Sets a Debian machine up for the application that deploy.ts deploys. A second run changes nothing. It turns
// passwords off in sshd, so have a key that works.
//
//   provision --dry-run
import * as config from '@shellac/config';
import { ensureDir, ensureFile } from '@shellac/fs';
import { log, main } from '@shellac/script';
import * as svc from '@shellac/svc';
import { ensureUserExists } from '@shellac/users';

const UNIT = `[Unit]
StartLimitIntervalSec=0

[Service]
User=app
ExecStart=/srv/app/current/serve
Restart=on-failure

[Install]
WantedBy=multi-user.target
`;

await main({ dryRun: true, positionals: { max: 0 } }, async () => {
  const changes = [
    await ensureUserExists('app', { system: true, home: '/var/lib/app', shell: '/usr/sbin/nologin' }),
    ensureDir('/var/lib/app', { owner: 'app', group: 'app', mode: 0o750 }),
    ensureDir('/srv/app/releases', { mode: 0o755 }),
  ];

  if (ensureFile('/etc/systemd/system/app.service', UNIT, { mode: 0o644 })) {
    changes.push(true);
    await svc.daemonReload();
    if (await svc.active('app')) await svc.restart('app');
  }
  changes.push(await svc.ensure('app', { enabled: true }));

  if (config.set('/etc/ssh/sshd_config', 'PasswordAuthentication', 'no', { check: ['sshd', '-t', '-f'] })) {
    changes.push(true);
    await svc.restart('ssh');
  }

  const count = changes.filter(Boolean).length;
  log.info(count === 0 ? 'Nothing to change' : `Changes: ${count}`);
});
