import { chmod, cp, ls, mv, rm } from '@shellac/speedrun-editor';
import { action, command } from '../../command/declaration.ts';
import { eachFile } from '../../shapes/files.ts';
import { section } from './conventions.ts';

export default section(['speedrun/files'], {
  speedrun_ls: command({
    summary: 'Print the path of everything in DIR, by default the current directory',
    details: 'Names that begin with a dot come first. Case counts only in the C and POSIX locales.',
    shadows: 'ls',
    operands: '[DIR]',
    env: ['LC_ALL', 'LC_COLLATE', 'LANG'],
    run: ({ dir }) => ls(dir),
    print: (names, { dir = '.' }) => ['.', '..', ...names].map((name) => `${dir.replace(/\/$/, '')}/${name}\n`),
  }),
  speedrun_cp: action({
    summary: 'Copy one file',
    details: 'It goes into DESTINATION if that is a directory. An existing file keeps its mode.',
    shadows: 'cp',
    operands: 'SOURCE DESTINATION',
    env: ['TMPDIR'],
    run: ({ source, destination }) => cp(source, destination),
  }),
  speedrun_mv: action({
    summary: 'Rename a file, a symlink or a directory',
    details: 'It goes into DESTINATION if that is a directory. Only a regular file can move to another file system.',
    shadows: 'mv',
    operands: 'SOURCE DESTINATION',
    run: ({ source, destination }) => mv(source, destination),
  }),
  speedrun_rm: action({
    summary: 'Remove files and symlinks, but never a directory',
    shadows: 'rm',
    operands: 'FILE...',
    opensNothing: true,
    run: ({ file }, context) => eachFile(file, context, rm),
  }),
  speedrun_chmod: action({
    summary: 'Change the mode of files',
    details: 'MODE is one to four octal digits, or clauses such as u+x,go=r.',
    shadows: 'chmod',
    operands: 'MODE FILE...',
    opensNothing: true,
    run({ mode, file: files }, context) {
      for (const file of files) {
        try {
          chmod(file, mode);
        } catch (error) {
          // A bad MODE is bad for all of them.
          if (error instanceof RangeError) throw error;
          context.fail(error);
        }
      }
    },
  }),
});
