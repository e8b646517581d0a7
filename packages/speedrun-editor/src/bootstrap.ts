import { mkdirSync } from 'node:fs';
import type { ChangeOptions } from '@shellac/core';
import { changeFiles } from '@shellac/fs/internal';
import { exists, isSymlink, toFsPath, withTrailingSlash } from '@shellac/path';
import { create } from './create.ts';
import { SCRIPTS } from './kit.generated.ts';
import { aliases, TOOLS } from './tools.ts';

/**
 * Writes the kit into a directory, creating that if need be: the scripts of {@link bootstrapFiles}, executable, and a
 * file `aliases`. It gives the paths written.
 *
 * @throws Error if any of the names is taken, and then writes none.
 *
 * @shell speedrun_bootstrap
 * @example
 * ```ts
 * bootstrap('kit').slice(0, 2); // => ['kit/cled', 'kit/addln']
 * ```
 */
export function bootstrap(directory: string, options?: ChangeOptions): string[];
/** The form that can be a callback of `map`. */
export function bootstrap(directory: string): string[];
export function bootstrap(directory: string, options: ChangeOptions = {}): string[] {
  const files = Object.entries({ ...bootstrapFiles(), aliases: aliases(directory) }).map(([name, content]) => ({
    path: withTrailingSlash(directory) + name,
    content,
    mode: name === 'aliases' ? 0o666 : 0o777,
  }));
  const taken = files.find(({ path }) => exists(path) || isSymlink(path));
  if (taken) throw new Error(`Cannot write the kit: its names must be free, but ${JSON.stringify(taken.path)} exists`);
  const make = (): void => {
    mkdirSync(toFsPath(directory), { recursive: true });
    for (const { path, content, mode } of files) create(path, content, mode);
  };
  changeFiles({ action: `write the kit into ${directory}`, file: directory, make }, options);
  return files.map(({ path }) => path);
}

/**
 * Gives the name and the source of each tool of the kit: a self-contained POSIX `sh` script that needs no program but
 * `cat`.
 *
 * @example
 * ```ts
 * Object.keys(bootstrapFiles()).slice(0, 4); // => ['cled', 'addln', 'addbang', 'chln']
 * bootstrapFiles().nl?.startsWith('#!/bin/sh\n'); // => true
 * ```
 */
export function bootstrapFiles(): Record<string, string> {
  return Object.fromEntries(TOOLS.map((name) => [name, SCRIPTS[name]]));
}

/**
 * Gives one POSIX `sh` text, to paste at a prompt or to source, that writes the kit into the current directory and
 * defines its aliases. It skips a name that is taken, and never exits the shell or changes an option.
 *
 * @shell speedrun_bootstrap
 * @example
 * ```ts
 * cled('kit.sh', bootstrapScript());
 * ```
 */
export function bootstrapScript(): string {
  const tools = TOOLS.map((name) => `speedrun_kit_tool ${name} <<'END_OF_TOOL'\n${SCRIPTS[name]}END_OF_TOOL`);
  return SCRIPTS.paste.replace('speedrun_kit_tool EACH_TOOL', () => tools.join('\n\n'));
}
