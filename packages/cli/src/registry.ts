import type { Command, Section } from './command/declaration.ts';
import type { Catalogue } from './discovery/catalogue.ts';

// The build reads every declaration, and writes each section and the catalogue beside the bundle, which is CommonJS. A
// call therefore loads only its own section, however many commands there are.

/**
 * Put in by the build: a line for each name, alias and shadowing name, with the section's file and, if that differs,
 * the canonical name. Searching text takes a twentieth of the time that making an object of it would.
 */
declare const COMMAND_INDEX: string;

const found = /* @__PURE__ */ new Map<string, Command | undefined>();

export function findCommand(name: string): Command | undefined {
  if (!found.has(name)) found.set(name, load(name));
  return found.get(name);
}

/** The section that declares a command of any name, and the name that it has there. */
export function locate(name: string): { file: string; canonical: string } | undefined {
  const index = COMMAND_INDEX;
  const start = index.indexOf(`\n${name} `) + 1;
  const [first, file = '', canonical = name] = index.slice(start, index.indexOf('\n', start)).split(' ');
  return start === 0 || first !== name ? undefined : { file, canonical };
}

function load(name: string): Command | undefined {
  const place = locate(name);
  return place && (require(`./${place.file}.cjs`).default as Section).commands[place.canonical];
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
