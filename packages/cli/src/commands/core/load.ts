import { statSync } from 'node:fs';
import { canonical, isReadable, toBytes } from '@shellac/path';
import { functionDefinition } from '../../bash/function.ts';
import { definitionFile, yieldsToProgram } from '../../bash/names.ts';
import { word, words } from '../../bash/quote.ts';
import type { Shell } from '../../bash/shell.ts';
import { bashFunction } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import type { Context } from '../../io/context.ts';
import { readCatalogue } from '../../registry.ts';
import { section } from './conventions.ts';
import {
  configurationHome,
  directoriesIn,
  findLibraries,
  isSourceable,
  LIBRARY_PLACES,
  listedIn,
  ownPaths,
  sentinelOf,
} from './library.ts';

/** shellac's own functions are all defined already, so this sets sentinels and does what is tied to a file. */
function includeOwn(target: string, shell: Shell): void {
  const { functions } = readCatalogue();
  const file = target.replace(/\.sh$/, '');
  const paths = ownPaths(target);
  if (paths.length === 0) throw new Failure(`${JSON.stringify(target)} not found`);
  for (const path of new Set(paths)) shell.set(sentinelOf(path), '1');
  for (const entry of functions) {
    const { name, shadows, standIn, onInclude } = entry;
    if (shadows && entry.shadowsIn.includes(file)) {
      const unless = standIn ? `builtin command -v ${shadows} >/dev/null || ` : '';
      shell.run(unless + functionDefinition(shadows, `_shellac_out ${name} "$@"`));
    }
    for (const each of entry.includes.includes(file) ? [name, ...entry.aliases].filter(yieldsToProgram) : []) {
      shell.run(`. "$_shellac_dist/${definitionFile(each)}" >/dev/null`);
    }
    if (onInclude?.[file]) shell.run(onInclude[file]);
  }
}

function configurationFiles(name: string, context: Context): string[] {
  if (name.includes('/')) return [name].filter(isSourceable);
  const { SH_CONFPATH, XDG_CONFIG_DIRS } = context.env;
  const usual = ['/etc', '/opt/shellac/etc', XDG_CONFIG_DIRS || '/etc/xdg', configurationHome(context)].join(':');
  const directories = [
    ...directoriesIn(SH_CONFPATH || usual),
    ...(SH_CONFPATH ? [] : listedIn('confpaths.conf', context)),
  ];
  return directories.map((directory) => `${directory}/${name}`).filter(isSourceable);
}

function refuseUnreadable(file: string): void {
  if (!isReadable(file)) throw new Failure(`${file}: permission denied`);
}

export default section(['core/include', 'core/wants'], {
  include: bashFunction({
    summary: 'Load libraries into this shell, each once',
    details:
      "A TARGET is a file; or a file or folder under SH_LIBPATH; or one of shellac's own include paths, which " +
      'defines the shadowing names that go with it; or a library in a directory that ~/.config/shellac/paths.conf ' +
      'lists, or in one where the bash original looks, such as ~/.local/lib/sh and /usr/local/lib/sh.',
    options: { force: ['-f|--force', 'Load again what has been loaded'], verbose: ['-v', 'Name each new function'] },
    operands: 'TARGET...',
    statuses: { missing: 1 },
    env: LIBRARY_PLACES,
    run({ target: [target = '', ...later], force, verbose }, shell, context) {
      const libraries = findLibraries(target, context);
      for (const { file } of libraries ?? []) refuseUnreadable(file);
      if (verbose) shell.run('local _shellac_before="$(builtin compgen -A function)"');
      if (!libraries) includeOwn(target, shell);
      for (const { file, sentinel } of libraries ?? []) {
        shell.run(`_shellac_load ${words([file, canonical(file) ?? file, sentinel, force ? 'force' : ''])}`);
      }
      if (verbose) shell.run('_shellac_announce "$_shellac_before"');
      // One at a time, since a library may change where the next is found.
      if (later.length > 0) shell.run(`include${force ? ' -f' : ''}${verbose ? ' -v' : ''} ${words(later)}`);
    },
  }),
  wants: bashFunction({
    summary: 'Source a configuration file, if there is one',
    details:
      'A FILE without a slash is looked for in each directory of SH_CONFPATH, by default /etc, /opt/shellac/etc, ' +
      'the XDG configuration directories and those that ~/.config/shellac/confpaths.conf lists. Every match is ' +
      'sourced, in that order.',
    operands: 'FILE',
    env: ['SH_CONFPATH', 'XDG_CONFIG_DIRS', 'XDG_CONFIG_HOME', 'HOME'],
    run({ file: name }, shell, context) {
      const files = configurationFiles(name, context);
      files.forEach(refuseUnreadable);
      for (const file of files) {
        const stats = statSync(toBytes(file));
        if (stats.isFile() && stats.mode & 0o002) context.warn(`${file} is world-writable`);
        shell.run(`_shellac_source wants ${word(file)}`);
      }
    },
  }),
});
