import { isCommand, RequirementError, unmetRequirements } from '@shellac/core';
import { isReadable } from '@shellac/path';
import type { Shell } from '../../bash/shell.ts';
import { action } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';
import { readCatalogue } from '../../registry.ts';
import { section } from './conventions.ts';
import { findLibraries, itemsIn, LIBRARY_PLACES } from './library.ts';

/** Leaves out the items that the calling shell meets: by its variables, its version, its functions and its builtins. */
function notMetByShell(items: readonly string[], context: Context): readonly string[] {
  // A version is learnt by running the program.
  if (items.some((item) => /[<>]|[=!]=/.test(item))) context.standAlone();
  const { shell } = context;
  if (!shell) return items;
  const nameIn = (item: string) => /^(\w+)=(?!=)/.exec(item)?.[1] ?? [];
  Object.assign(process.env, shell.variables(items.flatMap(nameIn)));
  // These are not the names of commands, even if a function has one of them.
  const own = shell.commands(items.filter((item) => !/^(root|BASH\d+)$/.test(item) && !isCommand(item)));
  return items.filter((item) => !own.includes(item) && !isBashAtLeast(item, shell));
}

function isBashAtLeast(item: string, shell: Shell): boolean {
  const [, major, minor] = /^BASH(\d)(\d*)$/.exec(item) ?? [];
  if (major === undefined) return false;
  const [ownMajor, ownMinor] = shell.array('BASH_VERSINFO');
  return (Number(ownMajor) - Number(major) || Number(ownMinor) - Number(minor)) >= 0;
}

/** The name of one of shellac's own modules does not count, or `requires git` could never fail. */
function isLibrary(item: string, context: Context): boolean {
  const libraries = findLibraries(item, context);
  if (libraries) return libraries.every(({ file }) => isReadable(file));
  return (
    item.includes('/') && readCatalogue().functions.some(({ includes }) => includes.includes(item.replace(/\.sh$/, '')))
  );
}

export default section(['core/requires', 'core/stdlib'], {
  requires: action({
    summary: 'Check for commands, versions, files and variables, and report all that are unmet',
    details:
      "An ITEM is NAME=VALUE, a command with constraints such as 'git>=2.30,<3', BASH and a version such as BASH43, " +
      'root, or else a command, a readable path or a library that include could load. The status is 1 if any is unmet.',
    options: { files: ['-r FILE...', 'Check the trimmed lines of FILE first, but for blank ones and # comments'] },
    operands: '[ITEM...]',
    usage: ['[-r FILE] ITEM...'],
    stdin: 'The items, when FILE is -.',
    parsing: { strict: true },
    statuses: { usage: 1 },
    env: ['PATH', ...LIBRARY_PLACES],
    changes: false,
    run({ files, item: items }, context) {
      const all = files.flatMap((file) => itemsIn(context.open(file))).concat(items);
      const unmet = unmetRequirements(notMetByShell(all, context)).filter(
        ({ item, kind }) => !((kind === 'command' || kind === 'path') && isLibrary(item, context)),
      );
      if (unmet.length === 0) return 0;
      context.stderr.write(`${new RequirementError(unmet).message}\n`);
      return 1;
    },
  }),
});
