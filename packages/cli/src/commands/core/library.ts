import { readdirSync } from 'node:fs';
import { basename, canonical, dirname, exists, fromBytes, isDirectory, toBytes } from '@shellac/path';
import type { Context } from '../../io/context.ts';

/** A file of bash, and the variable that says it has been loaded. */
export interface Library {
  file: string;
  sentinel: string;
}

export const isSourceable = (path: string): boolean => exists(path) && !isDirectory(path);

export function sentinelOf(name: string): string {
  return `_SHELLAC_LOADED_${name.replace(/\.(sh|bash)$/, '').replace(/[^A-Za-z0-9]/gu, '_')}`;
}

/** The user's files that `include TARGET` stands for: the file at that path, or else what `SH_LIBPATH` first has. */
export function findLibraries(target: string, { env }: Context): Library[] | undefined {
  if (target === '') return undefined;
  const directories = (env.SH_LIBPATH ?? '').split(':').filter((directory) => directory !== '');
  if (isSourceable(target))
    return [{ file: target.includes('/') ? target : `./${target}`, sentinel: sentinelOf(nameOf(target, directories)) }];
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
