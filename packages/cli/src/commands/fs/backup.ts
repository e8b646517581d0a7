import { backup, isBackedUp, restore } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { inTurn } from '../../shapes/files.ts';
import { section } from './conventions.ts';

const details = 'Backups lie beside FILE, or in SHELLAC_BACKUP_DIR if that is not empty.';

export default section(['fs/backup'], {
  fs_backup: command({
    summary: 'Copy FILE to FILE.bak.YYYYMMDD-HHMMSS, and print that path',
    details,
    aliases: ['file_backup'],
    operands: 'FILE',
    env: ['SHELLAC_BACKUP_DIR', 'TZ', 'TZDIR'],
    changes: true,
    run: ({ file }, context) => inTurn(file, context, () => backup(file, { dir: context.env.SHELLAC_BACKUP_DIR })),
  }),
  fs_restore: command({
    summary: 'Write the last backup of FILE safely over it',
    details,
    aliases: ['file_restore'],
    operands: 'FILE',
    env: ['SHELLAC_BACKUP_DIR', 'TMPDIR'],
    changes: true,
    run({ file }, context) {
      const options = { dir: context.env.SHELLAC_BACKUP_DIR, onWarning: (message: string) => context.warn(message) };
      const source = inTurn(file, context, () => restore(file, options));
      if (source === undefined) context.warn(`no backup of ${file}`);
      return source;
    },
    format: (source, { file }) => `Restored ${file} from ${source}`,
  }),
  fs_is_backed_up: command({
    summary: 'Test whether FILE has a backup',
    details,
    aliases: ['file_is_backed_up'],
    operands: 'FILE',
    env: ['SHELLAC_BACKUP_DIR'],
    opensNothing: true,
    run: ({ file }, { env }) => isBackedUp(file, { dir: env.SHELLAC_BACKUP_DIR }),
  }),
});
