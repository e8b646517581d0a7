import { namesOf } from '../discovery/catalogue.ts';
import { readCatalogue } from '../registry.ts';

/** A word that may come next, and what it means. */
export interface Candidate {
  word: string;
  help: string;
}

const GLOBAL_FLAGS: readonly Candidate[] = [
  { word: '--json', help: 'Print the result as JSON' },
  { word: '--dry-run', help: 'Show what would change, and change nothing' },
  { word: '--help', help: 'Show how to use shellac' },
  { word: '--version', help: 'Print the version' },
];

/** What could complete the last of the words that follow `shellac`. With no candidate, a shell offers file names. */
export function candidates(words: readonly string[]): Candidate[] {
  const current = words.at(-1) ?? '';
  const name = words.slice(0, -1).find((word) => word !== '--json' && word !== '--dry-run');
  return offered(name, current).filter(({ word }) => word.startsWith(current));
}

function offered(name: string | undefined, current: string): readonly Candidate[] {
  const { functions, tools, modules } = readCatalogue();
  const named = (entries: typeof functions) =>
    entries.flatMap((entry) => namesOf(entry).map((word) => ({ word, help: entry.summary })));
  const moduleNames = modules.map((module) => ({ word: module.name, help: module.summary }));
  if (name === undefined) {
    return current.startsWith('-')
      ? GLOBAL_FLAGS
      : [...named([...tools, ...functions.filter(({ bashOnly }) => !bashOnly)]), ...moduleNames];
  }

  const entry = [...functions, ...tools].find((each) => namesOf(each).includes(name));
  if (!entry) return [];
  if (current.startsWith('-')) {
    return entry.options.flatMap(({ spelling, help }) =>
      (spelling.match(/(?<=^|\|)-[^ |]+/g) ?? []).map((word) => ({ word, help })),
    );
  }
  const usage = entry.usage.map((form) => form.slice(entry.name.length)).join(' ');
  if (tools.includes(entry) && /\b(NAME|MODULE)\b/.test(usage))
    return [...(usage.includes('NAME') ? named(functions) : []), ...moduleNames];
  // In a usage line, what is in lower case is typed as it stands.
  return [...new Set(usage.match(/(?<=[ [|])@?[a-z][a-z0-9-]*/g))].map((word) => ({ word, help: '' }));
}
