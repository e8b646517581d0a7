import type { Command, Section } from './command/declaration.ts';
import type { Catalogue } from './discovery/catalogue.ts';

// The build reads every declaration and writes these files beside the bundle, which is CommonJS. A call therefore
// loads a small table and its own section, however many commands there are.

/** For each name, alias and shadowing name: the section's file and the canonical name, joined by `#`. */
export type Index = Record<string, string>;

export function findCommand(name: string): Command | undefined {
  const index: Index = require('./index.json');
  const [file, canonical] = Object.hasOwn(index, name) ? (index[name]?.split('#') ?? []) : [];
  if (file === undefined) return undefined;
  const section: Section = require(`./${file}.cjs`).default;
  return section.commands[canonical || name];
}

/** For a name that the build itself has written into a bash function. */
export function requireCommand(name: string): Command {
  const command = findCommand(name);
  if (!command) throw new Error(`${name} is not a command of this version of shellac`);
  return command;
}

export function readCatalogue(): Catalogue {
  return require('./catalogue.json');
}
