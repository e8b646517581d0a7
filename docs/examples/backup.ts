#!/usr/bin/env shellac
// Dumps a PostgreSQL database once a day, and keeps the last few. Two runs never overlap, a failed dump leaves no file,
// and the password is in no message and on no command line.
//
//   PGHOST=db1 PGUSER=backup PGPASSWORD=... backup --keep 14 shop
import { $, redact } from '@shellac/exec';
import { ensureDir, prune } from '@shellac/fs';
import { exists } from '@shellac/path';
import { envRequire, log, main, withLock } from '@shellac/script';
import { timestamp } from '@shellac/time';

await main(
  {
    usage: '[OPTIONS] DATABASE',
    options: {
      to: { type: 'string', default: '/var/backups', description: 'The folder in which each database has one' },
      keep: { type: 'number', default: 7, description: 'How many dumps to leave' },
    },
    positionals: { min: 1, max: 1 },
    dryRun: true,
  },
  async ({ options: { to, keep }, positionals: [database = ''] }) => {
    redact(envRequire('PGPASSWORD').PGPASSWORD);
    const folder = `${to}/${database}`;
    const file = `${folder}/${timestamp('%F')}.sql.gz`;

    await withLock(`/run/lock/backup-${database}`, async () => {
      if (exists(file)) return log.info(`${file} is there already`);
      ensureDir(folder, { mode: 0o700 });
      await $({
        stdout: { file, atomic: true },
        timeoutMs: 3_600_000,
      })`pg_dump --no-password --dbname=${database} | gzip`;
      const pruned = prune(folder, { name: '*.sql.gz', keep });
      log.info(`Saved ${file}, and pruned ${pruned.length}`);
    });
  },
);
