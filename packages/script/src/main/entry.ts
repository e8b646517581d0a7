import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fromBytes, toFsPath } from '@shellac/path';

/**
 * Gives the absolute directory of a file, after following it through any chain of symlinks.
 *
 * @param file - A path or `import.meta.url`. The default is the script that Node was started with.
 * @throws Error if there is no such file, as under `node -e`.
 * @shell script_dir
 * @example
 * ```ts
 * dir(import.meta.url); // e.g. '/opt/backup/bin'
 * ```
 */
export function dir(file: string | URL | undefined = entryScript()): string {
  if (!file) throw new Error("Cannot find the script's directory: there is no script file");
  const path = typeof file === 'string' && !file.startsWith('file://') ? file : fileURLToPath(file);
  return dirname(fromBytes(realpathSync.native(toFsPath(path), 'buffer')));
}

export function scriptName(): string {
  return basename(entryScript() ?? process.argv0);
}

/** Node makes the script's path absolute. Without a script, this place holds the first operand. */
function entryScript(): string | undefined {
  const [, file] = process.argv;
  const isInline = process.execArgv.some((option) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(option));
  return !isInline && file?.startsWith('/') && !basename(file).startsWith('$deno$') ? file : undefined;
}
