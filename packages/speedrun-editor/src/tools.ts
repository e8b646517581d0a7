import { canonical, withTrailingSlash } from '@shellac/path';

/** The tools of the kit, in the order in which they are listed. */
export const TOOLS = [
  'cled',
  'addln',
  'addbang',
  'chln',
  'insln',
  'rmln',
  'nl',
  'head',
  'behead',
  'grep',
  'lncount',
  'least',
  'ls',
  'cp',
] as const;

/** These take system calls that a shell cannot make. */
const COMMANDS_ONLY = ['chmod', 'mv', 'rm'];

/**
 * Gives an `alias` line for each tool, for any POSIX shell. They hide the system's `ls`, `cp`, `grep` and the rest on
 * purpose.
 *
 * @param directory - Where the kit is, or is going to be. Without it, the aliases run the `shellac` commands.
 *
 * @shell speedrun_aliases
 * @example
 * ```ts
 * aliases().split('\n')[0]; // => "alias cled='shellac speedrun_cled'"
 * aliases('/kit').split('\n')[0]; // => "alias cled='/bin/sh '\\''/kit/cled'\\'''"
 * ```
 */
export function aliases(directory?: string): string {
  const alias = (name: string, code: string) => `alias ${name}=${quote(code)}\n`;
  if (directory === undefined) {
    return [...TOOLS, ...COMMANDS_ONLY].map((name) => alias(name, `shellac speedrun_${name}`)).join('');
  }
  const absolute = canonical(directory, { allowMissing: true });
  if (absolute === undefined) {
    throw new RangeError(`Cannot make aliases: the directory must be a usable path, got ${JSON.stringify(directory)}`);
  }
  return TOOLS.map((name) => alias(name, `/bin/sh ${quote(withTrailingSlash(absolute) + name)}`)).join('');
}

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
