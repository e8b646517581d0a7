// Archives a folder and copies the archive away. Two runs never overlap, and none leaves a temporary file behind.
//
//   backup --to backup@vault:/srv/archives/ --copy-with scp /var/www
import { basename, dirname } from '@shellac/path';
import { envIsOn, log, main, retry, run, tempDir, timestamp, withLock } from '@shellac/script';

await main(
  {
    description: 'Archive FOLDER, and copy the archive to a safe place.',
    usage: '[OPTIONS] FOLDER',
    options: {
      to: { type: 'string', required: true, description: 'Where the archive goes' },
      'copy-with': { type: 'string', default: 'cp', description: 'The program that copies it' },
      lock: { type: 'string', default: '/run/lock/backup.lock' },
      attempts: { type: 'number', default: 3 },
      'dry-run': { type: 'boolean', short: 'n', description: 'Show the commands, and run none' },
    },
    positionals: { min: 1, max: 1 },
  },
  ({ options: { to, lock, attempts, 'copy-with': copier, 'dry-run': asked }, positionals: [folder = ''] }) =>
    withLock(lock, async () => {
      const dryRun = asked || envIsOn('DRY_RUN');
      const archive = `${tempDir()}/${basename(folder)}-${timestamp('%Y%m%d-%H%M%S')}.tar.gz`;
      await run(['tar', '-czf', archive, '-C', dirname(folder), '--', basename(folder)], { dryRun });
      await retry(() => run([copier, archive, to], { dryRun, timeoutMs: 600_000 }), {
        attempts,
        delayMs: 500,
        factor: 4,
        onRetry: (error, attempt) => log.warn(`Attempt ${attempt} failed: ${error}`),
      });
      if (!dryRun) log.info('Saved', basename(archive), 'in', to);
    }),
);
