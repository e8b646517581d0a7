import { dirname, isSameFile } from '@shellac/path';
import {
  type PathOptions,
  pathAppend,
  pathContains,
  pathDedup,
  pathEntries,
  pathPrepend,
  pathRemove,
} from '@shellac/sys';
import { word } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';
import { bashFunction, type Command, command, sectionWith } from '../../command/declaration.ts';
import type { Context } from '../../io/context.ts';

const pathOf = ({ env }: Context): PathOptions => ({ path: env.PATH ?? '' });

function exportPath(shell: Shell, path: string): void {
  shell.run(`builtin export PATH=${word(path)}`);
}

function edit(summary: string, change: (dir: string, options: PathOptions) => string): Command {
  return bashFunction({
    summary,
    operands: 'DIR',
    run: ({ dir }, shell, context) => exportPath(shell, change(dir, pathOf(context))),
  });
}

export default sectionWith({ env: ['PATH'], opensNothing: true })(['sys/path_env'], {
  sys_path_contains: command({
    summary: 'Test whether DIR is an entry of PATH',
    operands: 'DIR',
    run: ({ dir }, context) => pathContains(dir, pathOf(context)),
  }),
  sys_path_print: command({ summary: 'List the entries of PATH', run: (_, context) => pathEntries(pathOf(context)) }),
  sys_path_prepend: edit('Put DIR first in PATH, unless it is there already', pathPrepend),
  sys_path_append: edit('Put DIR last in PATH, unless it is there already', pathAppend),
  sys_path_remove: edit('Take DIR out of PATH', pathRemove),
  sys_path_dedup: bashFunction({
    summary: 'Take repeated and empty entries out of PATH',
    run: (_, shell, context) => exportPath(shell, pathDedup(pathOf(context))),
  }),
  sys_path_derecurse: bashFunction({
    summary: "Take the running script's folder out of PATH",
    details: 'A wrapper can then call the program whose name it has.',
    run(_, shell, context) {
      const [script = ''] = shell.expand('"$0"');
      exportPath(
        shell,
        pathEntries(pathOf(context))
          .filter((entry) => !isSameFile(entry || '.', dirname(script)))
          .join(':'),
      );
    },
  }),
});
