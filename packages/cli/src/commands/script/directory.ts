import { accessSync, constants, mkdirSync, mkdtempSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDryRun } from '@shellac/core';
import { ensureDir } from '@shellac/fs';
import { isAbsolute, isDirectory, toBytes } from '@shellac/path';
import { word } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';
import { bashFunction } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { ALWAYS_1, section } from './conventions.ts';

function enter(directory: string, shell: Shell): void {
  accessSync(toBytes(directory), constants.X_OK);
  // After a symlink, the `..` of a plain cd is not the one under which the directory has been made.
  const mode = directory.split('/').includes('..') ? '-P ' : '';
  shell.run(`builtin cd ${mode}${word(isAbsolute(directory) ? directory : `./${directory}`)}`);
}

/** A dry run does not hold back the script's plain commands, so after `mkcd out && rm -f *` it must not be where it was. */
function enterStandIn(directory: string, shell: Shell, { env, stderr }: Context): void {
  // Not `tempDir`, within which a dry run makes its changes and shows none.
  const root = mkdtempSync(resolve(env.TMPDIR || '/tmp', 'dry-run.'));
  shell.run(`_shellac_remove_on_exit ${word(root)}`);
  const standIn = root + resolve(directory);
  mkdirSync(toBytes(standIn), { recursive: true });
  stderr.write(`[DRY-RUN] enter an empty folder in its place, under ${root}\n`);
  enter(standIn, shell);
}

export default section(['utils/mkcd'], {
  mkcd: bashFunction({
    summary: 'Create DIRECTORY with its parents, and change to it',
    details:
      'CDPATH is not searched, and - is a plain name. A dry run enters an empty temporary folder in place of one ' +
      'that it would have created.',
    legacy: '`mkdir -p` and `cd`',
    operands: 'DIRECTORY',
    parsing: { ignoreSurplus: true },
    statuses: ALWAYS_1,
    env: ['TMPDIR'],
    changes: true,
    opensNothing: true,
    run({ directory }, shell, context) {
      ensureDir(directory);
      if (isDryRun() && !isDirectory(directory)) enterStandIn(directory, shell, context);
      else enter(directory, shell);
    },
  }),
});
