import { Failure } from '../command/failure.ts';
import { readCatalogue } from '../registry.ts';
import { type Entry, namesOf } from './catalogue.ts';

export function findFunction(name: string): Entry | undefined {
  return readCatalogue().functions.find((entry) => namesOf(entry).includes(name));
}

/** The functions of a package, or else of an include path or of the module before its slash. */
export function functionsOf(module: string): Entry[] {
  const { functions } = readCatalogue();
  const ofPackage = functions.filter((entry) => entry.module === module);
  const path = module.replace(/\.sh$/, '');
  const found =
    ofPackage.length > 0
      ? ofPackage
      : functions.filter(({ includes }) =>
          includes.some((include) => include === path || include.startsWith(`${module}/`)),
        );
  if (found.length === 0) throw notFound(module);
  return found;
}

/** The failure for a name that is neither a command nor a module, with the nearest that is. */
export function notFound(name: string, suggestion = nearest(name)): Failure {
  return new Failure(`${JSON.stringify(name)} not found${suggestion ? `; did you mean ${suggestion}?` : ''}`);
}

function nearest(name: string): string | undefined {
  const { functions, tools, modules } = readCatalogue();
  const known = [...[...functions, ...tools].flatMap(namesOf), ...modules.map((module) => module.name)];
  let best = known.find((candidate) => candidate.endsWith(`_${name}`));
  let least = best ? 1 : Math.min(Math.ceil(name.length / 3), 4) + 1;
  for (const candidate of known) {
    const distance = Math.abs(candidate.length - name.length) < least ? editDistance(name, candidate) : least;
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Levenshtein distance, a row at a time. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (const [count, letter] of [...from].entries()) {
    const above = row;
    let left = count + 1;
    row = above.map((up, at) => {
      if (at > 0) left = Math.min(left + 1, up + 1, (above[at - 1] as number) + (letter === to[at - 1] ? 0 : 1));
      return left;
    });
  }
  return row.at(-1) as number;
}
