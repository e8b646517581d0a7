import { lstatSync, mkdirSync, type Stats, writeFileSync } from 'node:fs';
import { remove } from '@shellac/fs';
import { canonical, dirname, isAbsolute, stripTrailingSlash, toBytes } from '@shellac/path';
import { bashFunction, type Command, writtenInBash } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { section } from './conventions.ts';
import { isOwn, TempList } from './temp-list.ts';

const LISTED = {
  legacy: '`script_temp_file` and `script_temp_dir`',
  changes: true,
  opensNothing: true,
  parsing: { ignoreSurplus: true },
};

/** Nothing is resolved but the current folder, since a symlink is removed and not followed. */
function anchored(path: string): string {
  const folder = isAbsolute(path) ? '' : canonical('.');
  if (folder === undefined) throw new Failure(`${path}: the current folder is gone`);
  return folder ? `${folder}/${path}` : path;
}

function predictable(what: string, create: (path: string) => void, fits: (found: Stats) => boolean): Command {
  return bashFunction({
    ...LISTED,
    summary: `Create the ${what} TMPDIR/NAME.$$SUFFIX, register it, and print its path`,
    details: `A ${what} of the caller's own that is there already is kept. Anything else is status 1.`,
    operands: 'NAME [SUFFIX]',
    env: ['TMPDIR'],
    run({ name, suffix = '' }, shell, { env, stdout }) {
      if (name === '') throw new Failure('NAME must not be empty', 'missing');
      const list = new TempList(shell);
      const path = `${env.TMPDIR || '/tmp'}/${name}.${list.script}${suffix}`;
      try {
        create(path);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
        const found = lstatSync(toBytes(stripTrailingSlash(path)));
        if (!fits(found) || !isOwn(found)) throw new Failure(`${path}: it exists, and is not a ${what} of this user's`);
      }
      list.add([{ path: anchored(path), isScratch: true }]);
      stdout.write(`${path}\n`);
    },
  });
}

function createFolder(path: string): void {
  mkdirSync(toBytes(dirname(path)), { recursive: true });
  mkdirSync(toBytes(path));
}

export default section(['fs/io'], {
  fs_temp_register: bashFunction({
    ...LISTED,
    summary: 'Add each PATH to the list of what fs_temp_cleanup removes',
    details: 'A script shares one list with its subshells. A PATH need not exist yet.',
    operands: '[PATH...]',
    run: ({ path: paths }, shell) =>
      new TempList(shell).add(paths.filter(Boolean).map((path) => ({ path: anchored(path), isScratch: false }))),
  }),
  fs_temp_predictable_file: predictable(
    'file',
    (path) => writeFileSync(toBytes(path), '', { flag: 'wx' }),
    (found) => found.isFile(),
  ),
  fs_temp_predictable_dir: predictable('folder', createFolder, (found) => found.isDirectory()),
  fs_temp_cleanup: bashFunction({
    ...LISTED,
    summary: 'Remove the temporary paths that have been registered, and empty their list',
    details:
      'No symlink is followed. What fs_remove refuses is reported and left, and the status is 0 all the same. A dry ' +
      'run removes only what the fs_temp_predictable commands have made.',
    env: ['HOME'],
    run(_, shell, context) {
      // A large folder would hold up the resident helper.
      context.standAlone();
      for (const { path, isScratch } of new TempList(shell).take()) {
        try {
          remove(path, { recursive: true, dryRun: isScratch ? false : undefined });
        } catch (error) {
          context.warn(error);
        }
      }
    },
  }),
  fs_temp_exit: writtenInBash({
    ...LISTED,
    summary: 'Have fs_temp_cleanup run when this shell ends',
    details: 'It is a cleanup of script_on_exit, and is added only once.',
  }),
  fs_temp_abort: writtenInBash({
    ...LISTED,
    summary: 'Have SIGABRT run fs_temp_cleanup, and end the script with status 134',
    details: 'An ABRT trap that was set earlier runs first.',
  }),
});
