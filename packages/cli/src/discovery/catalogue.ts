import type { Command, Conventions, Section } from '../command/declaration.ts';
import { spellingOf, usageOf } from '../command/syntax.ts';

/** What the build records of the declarations, for everything that describes commands without running them. */
export interface Catalogue {
  version: string;
  modules: { name: string; summary: string }[];
  /** The library's functions, sorted by name. */
  functions: Entry[];
  /** The subcommands of the executable itself. */
  tools: Entry[];
}

export interface Entry {
  name: string;
  module: string;
  /** The name of the file that declares it. */
  section: string;
  summary: string;
  details: string | undefined;
  usage: string[];
  options: { spelling: string; help: string }[];
  stdin: string | undefined;
  env: readonly string[];
  aliases: readonly string[];
  legacy: string | undefined;
  shadows: string | undefined;
  shadowsIn: readonly string[];
  standIn: boolean;
  onInclude: Command['onInclude'] | undefined;
  includes: readonly string[];
  /** The TypeScript functions that name it in a `@shell` tag. */
  signatures: string[];
  hasResult: boolean;
  standalone: boolean;
  changes: boolean;
  wraps: boolean;
  bashOnly: boolean | 'written';
  shortcut: Command['shortcut'] | undefined;
  touches: Conventions['touches'] | undefined;
}

/** The folder of `commands/` that holds the executable's own subcommands. */
export const TOOLS = 'shellac';

export function entryOf(
  name: string,
  command: Command,
  place: Pick<Entry, 'module' | 'section' | 'signatures'> & Pick<Section, 'includes'>,
): Entry {
  return {
    name,
    ...place,
    summary: command.summary,
    details: command.details,
    usage: usageOf(name, command),
    options: Object.values(command.options ?? {}).map((option) => ({ spelling: spellingOf(option), help: option[1] })),
    stdin: command.stdin,
    env: command.env ?? [],
    aliases: command.aliases ?? [],
    legacy: command.legacy,
    shadows: command.shadows,
    shadowsIn: command.shadowsIn ?? shadowingFiles(name, command, place.includes),
    standIn: command.standIn ?? false,
    onInclude: command.onInclude,
    hasResult: command.hasResult,
    standalone: command.standalone ?? false,
    changes: [command, ...Object.values(command.subcommands ?? {})].some((each) => each.changes),
    wraps: command.wraps ?? false,
    bashOnly: command.bashOnly ?? false,
    shortcut: command.shortcut,
    touches: command.touches,
  };
}

function shadowingFiles(name: string, { shadows }: Command, includes: readonly string[]): readonly string[] {
  if (!shadows) return [];
  const own = includes.filter((path) => path.endsWith(`/${shadows}`) || name.endsWith(path.replace(/.*\//, '_')));
  return own.length > 0 ? own : includes;
}

/** Every name that a command answers to. */
export function namesOf({ name, aliases, shadows }: Entry): string[] {
  return [name, ...aliases, ...(shadows ? [shadows] : [])];
}

/** The same order, but with the commands for old scripts last. */
export function currentFirst(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => Number(Boolean(a.legacy)) - Number(Boolean(b.legacy)));
}

/** The sentence that says what replaces a command, if anything does. */
export function legacyNote({ legacy }: Entry): string {
  return legacy ? `It is kept for old scripts; new ones use ${legacy}.` : '';
}

/** The variables that a user may set. The others are passed to a command by its own part of `bash/`. */
export function publicVariables(env: readonly string[]): string[] {
  return env.filter((name) => !name.startsWith('_shellac_'));
}
