import { isExecutableFile } from '../system/file.ts';
import { RequirementError } from './error.ts';

/** Options of the functions that search for commands. */
export interface SearchOptions {
  /** The directories to search, separated by colons. The default is `PATH`. */
  path?: string | undefined;
}

/**
 * Finds the executable file that a name would run: the first in `PATH`, or the name itself if it has a `/`. Symlinks
 * are left as they are.
 *
 * @shell cmd_which, cmd_check
 * @example
 * ```ts
 * which('sh', { path: '/no/such/bin:/bin' }); // => '/bin/sh'
 * which('no-such-tool'); // => undefined
 * ```
 */
export function which(name: string, options: SearchOptions = {}): string | undefined {
  return candidates(name, options).find(isExecutableFile);
}

/**
 * Finds every executable file of a name, in the order of `PATH` and without repeats.
 *
 * @shell cmd_which
 * @example
 * ```ts
 * whichAll('sh'); // e.g. ['/usr/bin/sh', '/bin/sh']
 * whichAll('sh', { path: '/bin:/bin' }); // => ['/bin/sh']
 * ```
 */
export function whichAll(name: string, options: SearchOptions = {}): string[] {
  return candidates(name, options).filter(isExecutableFile);
}

/** The file of a program that the caller cannot do without. */
export function requiredProgram(name: string, options: SearchOptions = {}): string {
  const program = which(name, options);
  if (program === undefined) throw new RequirementError([{ item: name, kind: 'command' }]);
  return program;
}

/** A shell takes an empty entry for the current directory, where anyone may have left a program. */
export function searchDirectories({ path = process.env.PATH ?? '' }: SearchOptions): string[] {
  return [...new Set(path.split(':'))].filter((directory) => directory !== '');
}

function candidates(name: string, options: SearchOptions): string[] {
  return name.includes('/') ? [name] : searchDirectories(options).map((directory) => `${directory}/${name}`);
}
