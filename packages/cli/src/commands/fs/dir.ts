import { count, type Difference, dirCompare, type EntryOptions, renameExtension, walk } from '@shellac/fs';
import { isDirectory } from '@shellac/path';
import { type Arguments, command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { choice, integer } from '../../command/operand.ts';
import type { Context } from '../../io/context.ts';
import { section } from './conventions.ts';

const TYPES = { f: 'file', d: 'directory', l: 'symlink' } as const;

const FILTERS = {
  all: ['-a', 'Take in names that start with a dot, and enter such folders'],
  type: ['-t f|d|l', 'Keep only regular files, directories or symlinks'],
  name: ['--name GLOB', 'Keep only the entries whose own name matches'],
} as const;

function filtersOf({ all, type, name }: Arguments<'', typeof FILTERS>, context: Context): EntryOptions {
  return {
    all,
    name,
    type: type === undefined ? undefined : TYPES[choice(type, 'the type', ['f', 'd', 'l'])],
    onError: (error) => context.fail(error),
  };
}

/** The extra names of the first directory, and then those of the second. */
function* listNames(differences: readonly Difference[], dir1: string, dir2: string): Generator<string> {
  for (const { path, kind } of differences) if (kind === 'onlyFirst') yield `only in ${dir1}: ${path}\n`;
  for (const { path, kind } of differences) if (kind === 'onlySecond') yield `only in ${dir2}: ${path}\n`;
}

/** In the words of `diff -rq`. */
function* listTrees(differences: readonly Difference[], dir1: string, dir2: string): Generator<string> {
  const under = (dir: string, path: string) => (path === '' || dir.endsWith('/') ? dir + path : `${dir}/${path}`);
  for (const { path, kind } of differences) {
    const slash = path.lastIndexOf('/');
    const folder = under(kind === 'onlyFirst' ? dir1 : dir2, path.slice(0, Math.max(slash, 0)));
    yield kind === 'content' || kind === 'type'
      ? `Files ${under(dir1, path)} and ${under(dir2, path)} differ\n`
      : `Only in ${folder}: ${path.slice(slash + 1)}\n`;
  }
}

export default section(['fs/dir'], {
  fs_walk: command({
    summary: 'List everything under DIR, depth first and in name order',
    details: 'Symlinks under DIR are not followed. A folder that cannot be read is reported, and makes the status 1.',
    options: {
      ...FILTERS,
      prune: ['--prune GLOB...', 'Neither list nor enter the entries whose name matches'],
      maxDepth: ['--max-depth N', "Go no deeper than N, where DIR's own entries are at 1"],
      nul: ['-0', 'End each path with NUL'],
    },
    operands: '[DIR]',
    standalone: true,
    run: (args, context) =>
      walk(args.dir ?? '.', {
        ...filtersOf(args, context),
        prune: args.prune,
        maxDepth: integer(args.maxDepth, 'N', { min: 0 }),
      }),
    *print(entries, { nul }) {
      for (const { path } of entries) yield path + (nul ? '\0' : '\n');
    },
  }),
  fs_count: command({
    summary: 'Print how many entries DIR holds',
    options: { ...FILTERS, recursive: ['-r', 'Count at any depth'] },
    operands: '[DIR]',
    run(args, context) {
      if (args.recursive) context.standAlone();
      return count(args.dir ?? '.', { ...filtersOf(args, context), recursive: args.recursive });
    },
  }),
  fs_rename_extension: command({
    summary: 'Replace the ending OLD by NEW in the names of the files in DIR',
    details: 'Hidden files are left alone. If one of the new names is taken, nothing is renamed.',
    options: { dryRun: ['-n', 'Only print what would be renamed'] },
    operands: 'OLD NEW [DIR]',
    changes: true,
    run: ({ old, new: replacement, dir = '.', dryRun }) =>
      renameExtension(dir, old, replacement, dryRun ? { dryRun } : {}),
    format: ({ from, to }) => `${from} -> ${to}`,
  }),
  fs_dir_compare: command({
    summary: 'Test whether two directories hold the same names',
    aliases: ['dir_compare'],
    options: {
      recursive: ['-r|--recursive', 'Descend, and compare types, content and the targets of symlinks too'],
      verbose: ['-v|--verbose', 'Print the differences'],
    },
    operands: 'DIR1 DIR2',
    statuses: { missing: 1, usage: 1 },
    run({ dir1, dir2, recursive }, context) {
      for (const dir of [dir1, dir2]) if (!isDirectory(dir)) throw new Failure(`${dir}: not a directory`);
      if (recursive) context.standAlone();
      return dirCompare(dir1, dir2, { recursive });
    },
    print: (differences, { dir1, dir2, recursive, verbose }) =>
      verbose ? (recursive ? listTrees : listNames)(differences, dir1, dir2) : '',
    status: (differences) => (differences.length === 0 ? 0 : 1),
  }),
});
