import { fileAge, fileSize, permissions, stat, whoowns } from '@shellac/fs';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

export default section(['fs/stat_file', 'fs/permissions'], {
  fs_stat: command({
    summary: 'Print one attribute of PATH',
    details: 'A time is in epoch seconds, and the size in bytes. A symlink is described itself.',
    operands: 'ATTRIBUTE=atime|ctime|mtime|size|owner PATH',
    env: ['PATH'],
    opensNothing: true,
    run({ attribute, path }, context) {
      if (attribute === 'owner') context.standAlone();
      return stat(path)[attribute];
    },
    format: (value) => String(value instanceof Date ? Math.floor(value.getTime() / 1000) : value),
  }),
  whoowns: command({
    summary: 'Print the name of the owner of PATH, or the uid if it has none',
    legacy: '`fs_stat owner`',
    operands: 'PATH',
    env: ['PATH'],
    standalone: true,
    run: ({ path }) => whoowns(path),
  }),
  fs_file_age: command({
    summary: 'Print the seconds since PATH was modified',
    operands: 'PATH',
    opensNothing: true,
    run: ({ path }) => fileAge(path),
  }),
  fs_file_size: command({
    summary: 'Print the size of FILE in bytes',
    operands: 'FILE',
    opensNothing: true,
    run: ({ file }) => fileSize(file),
  }),
  fs_permissions: command({
    summary: 'Print the mode of PATH in octal, and then PATH',
    operands: 'PATH',
    opensNothing: true,
    run: ({ path }) => permissions(path),
    format: (mode, { path }) => `${mode.toString(8)} ${path}`,
  }),
});
