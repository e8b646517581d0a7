import { readdirSync } from 'node:fs';
import {
  basename,
  canonical,
  dirname,
  exists,
  fromBytes,
  isDirectory,
  isFile,
  isReadable,
  toBytes,
} from '@shellac/path';
import type { Context } from '../../io/context.ts';
import type { Input } from '../../io/input.ts';
import { readCatalogue } from '../../registry.ts';

/** A file of bash, and the variable that says it has been loaded. */
export interface Library {
  file: string;
  sentinel: string;
}

/** The variables that say where libraries are. */
export const LIBRARY_PLACES = ['SH_LIBPATH', 'HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'XDG_DATA_DIRS'];

export const isSourceable = (path: string): boolean => exists(path) && !isDirectory(path);

export function sentinelOf(name: string): string {
  return `_SHELLAC_LOADED_${name.replace(/\.(sh|bash)$/, '').replace(/[^A-Za-z0-9]/gu, '_')}`;
}

/** The include paths of shellac's own that TARGET stands for. */
export function ownPaths(target: string): string[] {
  const file = target.replace(/\.sh$/, '');
  return readCatalogue().functions.flatMap(({ module, includes }) =>
    includes.filter((path) => path === file || path.startsWith(`${target}/`) || module === target),
  );
}

/**
 * The user's files that `include TARGET` stands for: the file at that path, or else what `SH_LIBPATH` first has, or else
 * what has been installed for the bash original. The original itself may be there too, and is never loaded.
 */
export function findLibraries(target: string, context: Context): Library[] | undefined {
  if (target === '') return undefined;
  const directories = directoriesIn(context.env.SH_LIBPATH ?? '');
  if (isSourceable(target))
    return [{ file: target.includes('/') ? target : `./${target}`, sentinel: sentinelOf(nameOf(target, directories)) }];
  return (
    findIn(directories, target) ?? (ownPaths(target).length > 0 ? undefined : findIn(installations(context), target))
  );
}

export const directoriesIn = (list: string): string[] => list.split(':').filter((directory) => directory !== '');

/** The user's folder of configuration, if there is one. */
export function configurationHome({ env: { XDG_CONFIG_HOME, HOME } }: Context): string | undefined {
  return XDG_CONFIG_HOME || (HOME ? `${HOME}/.config` : undefined);
}

/** The directories that one of the user's files for shellac lists. */
export function listedIn(name: string, context: Context): string[] {
  const home = configurationHome(context);
  const file = `${home}/shellac/${name}`;
  return home && isFile(file) && isReadable(file) ? itemsIn(context.open(file)) : [];
}

/** The trimmed lines of a list, but for blank ones and comments. */
export function itemsIn(input: Input): string[] {
  return Array.from(input.records(), (line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}

function installations(context: Context): string[] {
  const { HOME, XDG_DATA_HOME, XDG_DATA_DIRS } = context.env;
  const data = XDG_DATA_HOME || (HOME && `${HOME}/.local/share`);
  const prefixes = [
    ...(data ? [`${data}/shellac`] : []),
    ...(HOME ? [`${HOME}/.local`] : []),
    '/opt/shellac',
    '/usr/local',
    ...directoriesIn(XDG_DATA_DIRS || '/usr/local/share:/usr/share').map((directory) => `${directory}/shellac`),
  ];
  return [...listedIn('paths.conf', context), ...prefixes.map((prefix) => `${prefix}/lib/sh`)];
}

function findIn(directories: readonly string[], target: string): Library[] | undefined {
  for (const directory of directories) {
    const names = namesFor(target, directory);
    if (names.length > 0) return names.map((name) => ({ file: `${directory}/${name}`, sentinel: sentinelOf(name) }));
  }
  return undefined;
}

function namesFor(target: string, directory: string): string[] {
  const isThere = (name: string) => isSourceable(`${directory}/${name}`);
  if (!isDirectory(`${directory}/${target}`))
    return [target, `${target}.bash`, `${target}.sh`].filter(isThere).slice(0, 1);
  const names = readdirSync(toBytes(`${directory}/${target}`), 'buffer')
    .sort(Buffer.compare)
    .map(fromBytes)
    .filter((name) => !name.startsWith('.'));
  const hasTwin = (name: string) => names.includes(name.replace(/sh$/, 'bash'));
  return [
    ...names.filter((name) => name.endsWith('.bash')),
    ...names.filter((name) => name.endsWith('.sh') && !hasTwin(name)),
  ]
    .map((name) => `${target.replace(/\/$/, '')}/${name}`)
    .filter(isThere);
}

/** A file's path under the library directory that holds it, or else its folder's name and its own. */
function nameOf(file: string, directories: readonly string[]): string {
  const folder = canonical(dirname(file)) ?? '';
  const base = directories.map((directory) => `${canonical(directory)}/`).find((each) => `${folder}/`.startsWith(each));
  return base ? `${folder}/${basename(file)}`.slice(base.length) : `${basename(folder)}/${basename(file)}`;
}
